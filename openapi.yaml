openapi: 3.1.0
info:
  title: Motoka
  description: 'New Zealand''s agreed car ownership assumptions, and the forecasts frozen from them.


    Start with `GET /v1/control-totals/ART?years=2031,2041`. Errors are RFC 9457 problem details. An unknown query

    parameter or document key is an error.'
  version: 1.1.0
paths:
  /v1/forecasts/national:
    get:
      tags:
      - Forecasts
      summary: National
      description: The nation, with saturation and the 5-95% band.
      operationId: national
      parameters:
      - name: by
        in: query
        required: false
        schema:
          enum:
          - size
          - income
          type: string
        description: Split each year's row.
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/NationalForecast'
                - $ref: '#/components/schemas/SizeForecast'
                - $ref: '#/components/schemas/IncomeForecast'
                title: Response 200 National
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/control-totals/{model}:
    get:
      tags:
      - Forecasts
      summary: Control Totals
      description: Cars, and households by number of vehicles, for one transport model's area.
      operationId: control_totals
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
          examples:
          - ART
        description: The model area, in any letter case.
      - name: by
        in: query
        required: false
        schema:
          enum:
          - size
          - income
          type: string
        description: Split each year's row.
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OwnershipForecast'
                - $ref: '#/components/schemas/SizeForecast'
                - $ref: '#/components/schemas/IncomeForecast'
                title: Response 200 Control Totals
              example:
                set: nz
                version: 1
                content_hash: sha256:...
                published_at: '2026-12-01T09:30:00.000000Z'
                scenario: medium
                rows:
                - area_code: ART
                  area_name: Auckland Regional Transport model area
                  year: 2041
                  population: 2187519
                  cars: 1540813
                  cars_per_capita: 0.704366
                  households: 761151
                  households_0: 50789
                  households_1: 217375
                  households_2: 296701
                  households_3_plus: 196286
                  household_vehicles: 1497778
                  vehicles_per_household: 1.96778
                  basis: projected
                  household_vehicles_p05: 1297132
                  household_vehicles_p95: 1702493
                  households_0_p05: 35685
                  households_0_p95: 73277
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/control-totals:
    get:
      tags:
      - Forecasts
      summary: All Control Totals
      description: Every model area. They need not cover the nation, and may overlap.
      operationId: all_control_totals
      parameters:
      - name: by
        in: query
        required: false
        schema:
          enum:
          - size
          - income
          type: string
        description: Split each year's row.
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OwnershipForecast'
                - $ref: '#/components/schemas/SizeForecast'
                - $ref: '#/components/schemas/IncomeForecast'
                title: Response 200 All Control Totals
              example:
                set: nz
                version: 1
                content_hash: sha256:...
                published_at: '2026-12-01T09:30:00.000000Z'
                scenario: medium
                rows:
                - area_code: ART
                  area_name: Auckland Regional Transport model area
                  year: 2041
                  population: 2187519
                  cars: 1540813
                  cars_per_capita: 0.704366
                  households: 761151
                  households_0: 50789
                  households_1: 217375
                  households_2: 296701
                  households_3_plus: 196286
                  household_vehicles: 1497778
                  vehicles_per_household: 1.96778
                  basis: projected
                  household_vehicles_p05: 1297132
                  household_vehicles_p95: 1702493
                  households_0_p05: 35685
                  households_0_p95: 73277
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/regions:
    get:
      tags:
      - Forecasts
      summary: Regions
      description: Every region. Counts sum exactly to the nation's.
      operationId: regions
      parameters:
      - name: by
        in: query
        required: false
        schema:
          enum:
          - size
          - income
          type: string
        description: Split each year's row.
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OwnershipForecast'
                - $ref: '#/components/schemas/SizeForecast'
                - $ref: '#/components/schemas/IncomeForecast'
                title: Response 200 Regions
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/regions/{code}:
    get:
      tags:
      - Forecasts
      summary: Region
      description: One region.
      operationId: region
      parameters:
      - name: code
        in: path
        required: true
        schema:
          type: string
          examples:
          - '02'
        description: Stats NZ's two-digit code.
      - name: by
        in: query
        required: false
        schema:
          enum:
          - size
          - income
          type: string
        description: Split each year's row.
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OwnershipForecast'
                - $ref: '#/components/schemas/SizeForecast'
                - $ref: '#/components/schemas/IncomeForecast'
                title: Response 200 Region
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/districts:
    get:
      tags:
      - Forecasts
      summary: Districts
      description: Every territorial authority. Counts sum exactly to the nation's.
      operationId: districts
      parameters:
      - name: by
        in: query
        required: false
        schema:
          enum:
          - size
          - income
          type: string
        description: Split each year's row.
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OwnershipForecast'
                - $ref: '#/components/schemas/SizeForecast'
                - $ref: '#/components/schemas/IncomeForecast'
                title: Response 200 Districts
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/districts/{code}:
    get:
      tags:
      - Forecasts
      summary: District
      description: One territorial authority.
      operationId: district
      parameters:
      - name: code
        in: path
        required: true
        schema:
          type: string
          examples:
          - '060'
        description: Stats NZ's three-digit code.
      - name: by
        in: query
        required: false
        schema:
          enum:
          - size
          - income
          type: string
        description: Split each year's row.
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OwnershipForecast'
                - $ref: '#/components/schemas/SizeForecast'
                - $ref: '#/components/schemas/IncomeForecast'
                title: Response 200 District
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/inputs:
    get:
      tags:
      - Forecasts
      summary: Inputs
      description: 'The agreed drivers in every year from the first census served. `sources` says where each came from.


        Versions published by Motoka 1.0.0 have none.'
      operationId: inputs
      parameters:
      - name: index_year
        in: query
        required: false
        schema:
          type: integer
        description: 'Every `_index` column is 100 in this year. Default: the base year.'
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InputForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/inputs/{model}:
    get:
      tags:
      - Forecasts
      summary: Model Area Inputs
      description: The same, with a model area's people and households.
      operationId: model_area_inputs
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
          examples:
          - ART
        description: The model area, in any letter case.
      - name: index_year
        in: query
        required: false
        schema:
          type: integer
        description: 'Every `_index` column is 100 in this year. Default: the base year.'
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InputForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/fleet:
    get:
      tags:
      - Forecasts
      summary: Fleet
      description: 'Stock, entries, scrappage and age. The stock of cars is the ownership forecast.


        `by=use` gives private and business, where the set has that split.'
      operationId: fleet
      parameters:
      - name: by
        in: query
        required: false
        schema:
          enum:
          - segment
          - fuel
          - origin
          - age
          - use
          type: string
        description: Split each year's row.
      - name: segment
        in: query
        required: false
        schema:
          enum:
          - cars
          - light_commercial
          type: string
        description: 'Default: cars; with by=segment, every segment.'
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/FleetForecast'
                - $ref: '#/components/schemas/FleetBySegmentForecast'
                - $ref: '#/components/schemas/FleetByFuelForecast'
                - $ref: '#/components/schemas/FleetByOriginForecast'
                - $ref: '#/components/schemas/FleetByAgeForecast'
                - $ref: '#/components/schemas/FleetByUseForecast'
                title: Response 200 Fleet
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/travel:
    get:
      tags:
      - Forecasts
      summary: Travel
      description: Distance, fuel, electricity, emissions, revenue and traffic growth.
      operationId: travel
      parameters:
      - name: by
        in: query
        required: false
        schema:
          enum:
          - segment
          - fuel
          - origin
          - age
          - use
          - model_area
          - region
          type: string
        description: Split each year's row.
      - name: segment
        in: query
        required: false
        schema:
          enum:
          - cars
          - light_commercial
          type: string
        description: 'Default: cars; with by=segment, every segment.'
      - name: area
        in: query
        required: false
        schema:
          type: string
        description: 'With by=region or by=model_area: just this one.'
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/TravelForecast'
                - $ref: '#/components/schemas/TravelBySegmentForecast'
                - $ref: '#/components/schemas/TravelByFuelForecast'
                - $ref: '#/components/schemas/TravelByOriginForecast'
                - $ref: '#/components/schemas/TravelByAgeForecast'
                - $ref: '#/components/schemas/TravelByUseForecast'
                - $ref: '#/components/schemas/TravelByModelAreaForecast'
                - $ref: '#/components/schemas/TravelByRegionForecast'
                title: Response 200 Travel
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/vehicle-classes:
    get:
      tags:
      - Forecasts
      summary: Vehicle Classes
      description: The agreed forecast's cars, and motorcycles from the set's diffusion model.
      operationId: vehicle_classes
      parameters:
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VehicleClassForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/national-models:
    get:
      tags:
      - Forecasts
      summary: National Models
      description: Cars per head from the agreed model, beside the set's cross-check models and others' forecasts.
      operationId: national_models
      parameters:
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparisonForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/forecasts/licences:
    get:
      tags:
      - Forecasts
      summary: Licences
      description: Licence holding, from the cohort model. It is an optional part of a set, and the bundled sets leave it
        out.
      operationId: licences
      parameters:
      - name: by
        in: query
        required: false
        schema:
          const: age
          type: string
        description: Split each year's row.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/LicenceForecast'
                - $ref: '#/components/schemas/LicenceAgeForecast'
                title: Response 200 Licences
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/evidence/parameters:
    get:
      tags:
      - Evidence
      summary: Evidence Parameters
      description: Each parameter of the national and diffusion models, and where it came from.
      operationId: evidence_parameters
      parameters:
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ParameterForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/evidence/fit:
    get:
      tags:
      - Evidence
      summary: Evidence Fit
      description: The agreed model against the history, year by year.
      operationId: evidence_fit
      parameters:
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FitForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/evidence/backtest:
    get:
      tags:
      - Evidence
      summary: Evidence Backtest
      description: 'The league table of the agreed and cross-check models: over 1 to 10 years, best first, and then by horizon.'
      operationId: evidence_backtest
      parameters:
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScoreForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/evidence/hindcast:
    get:
      tags:
      - Evidence
      summary: Evidence Hindcast
      description: The method for areas, run from each earlier census to the base year's, beside two simpler ones.
      operationId: evidence_hindcast
      parameters:
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - iamc
          - sdmx-csv
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HindcastForecast'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.sdmx.data+csv:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/control-totals/{model}/workbook:
    get:
      tags:
      - Forecasts
      summary: Model Workbook
      description: A model area's inputs, totals and households by size and income, with their sources and a citation.
      operationId: model_workbook
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
          examples:
          - ART
        description: The model area, in any letter case.
      - name: scenario
        in: query
        required: false
        schema:
          type: string
          maxLength: 1000
          default: all
        description: One, several such as `low,high`, or `all`.
      - name: years
        in: query
        required: false
        schema:
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
      - name: growth_from
        in: query
        required: false
        schema:
          type: integer
        description: The model's base year. Growth factors are 1.0, and indexes 100, in it.
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: The workbook.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets:
    get:
      tags:
      - Sets
      summary: List Sets
      description: Every set that has a published version.
      operationId: list_sets
      parameters:
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}:
    get:
      tags:
      - Sets
      summary: Get Set
      description: One set, and which of its versions is current.
      operationId: get_set
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetRow'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}/versions:
    get:
      tags:
      - Sets
      summary: List Versions
      description: A set's versions, oldest first, withdrawn ones included.
      operationId: list_versions
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VersionList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}/versions/{version}:
    get:
      tags:
      - Sets
      summary: Get Version
      description: Who published a version, when and why, and its hashes.
      operationId: get_version
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: version
        in: path
        required: true
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
          examples:
          - 1
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VersionRow'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}/versions/{version}/document:
    get:
      tags:
      - Sets
      summary: Get Document
      description: Every input of a version, ready to edit and post back. The SHA-256 of the JSON is the content hash.
      operationId: get_document
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: version
        in: path
        required: true
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
          examples:
          - 1
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - yaml
          - xlsx
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The set document.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetDocument'
            application/yaml:
              schema:
                $ref: '#/components/schemas/SetDocument'
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}/diff:
    get:
      tags:
      - Sets
      summary: Diff
      description: 'What changed between two versions, and why: each change is split between its causes, summing to the whole.'
      operationId: diff
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: from
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the one that `to` replaced.'
      - name: to
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: current.'
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: area
        in: query
        required: false
        schema:
          type: string
        description: NZ, a model area, or a region's or district's code.
      - name: measure
        in: query
        required: false
        schema:
          type: string
        description: 'One measure, such as cars. Default: all.'
      - name: level
        in: query
        required: false
        schema:
          enum:
          - regions
          - districts
          type: string
        description: All of these, in place of NZ and the model areas.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diff'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}/revisions:
    get:
      tags:
      - Sets
      summary: Revisions
      description: One figure as each version gave it, oldest first.
      operationId: revisions
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: year
        in: query
        required: true
        schema:
          type: integer
          maximum: 2200
          minimum: 1900
          examples:
          - 2041
      - name: area
        in: query
        required: false
        schema:
          type: string
          default: NZ
        description: A model area, a region or district code, or NZ.
      - name: measure
        in: query
        required: false
        schema:
          type: string
          default: cars
        description: Any measure of the ownership rows.
      - name: scenario
        in: query
        required: false
        schema:
          type: string
        description: 'Default: each version''s own.'
      - name: causes
        in: query
        required: false
        schema:
          type: boolean
          default: false
        description: Split the latest 12 changes between their causes.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExplainedRevisionList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}/drafts:
    post:
      tags:
      - Drafts
      summary: Create Draft
      description: 'Start a draft from a document (JSON, YAML, workbook), a version or a bundled set. A new name starts a
        new set.


        Roles: admin.'
      operationId: create_draft
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: from_version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'In place of a body: copy this version of the set.'
      - name: bundled
        in: query
        required: false
        schema:
          enum:
          - nz
          - rr394
          type: string
        description: 'In place of a body: the edition that this release carries.'
      - name: name
        in: query
        required: false
        schema:
          type: string
        description: A few words that tell drafts apart.
      - name: reason
        in: query
        required: false
        schema:
          type: string
        description: Why the change is proposed.
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedDraft'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetDocument'
          application/yaml:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
  /v1/drafts:
    get:
      tags:
      - Drafts
      summary: List Drafts
      description: 'Open drafts, the most recently edited first.


        Roles: admin.'
      operationId: list_drafts
      parameters:
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/drafts/{id}:
    get:
      tags:
      - Drafts
      summary: Get Draft
      description: 'A draft, with its warnings, its document and its history.


        Roles: admin.'
      operationId: get_draft
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftWithDocument'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
    patch:
      tags:
      - Drafts
      summary: Describe Draft
      description: 'Change a draft''s name or reason. Like any other change, this clears an approval.


        Roles: admin.'
      operationId: describe_draft
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftRow'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DraftDescription'
            example:
              name: December GDP update
    put:
      tags:
      - Drafts
      summary: Replace Draft
      description: 'Replace a draft''s document. If the new one is refused, the draft is unchanged.


        Roles: admin.'
      operationId: replace_draft
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedDraft'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetDocument'
          application/yaml:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
    delete:
      tags:
      - Drafts
      summary: Delete Draft
      description: 'Discard a draft.


        Roles: admin.'
      operationId: delete_draft
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '204':
          description: Successful Response
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/drafts/{id}/document:
    get:
      tags:
      - Drafts
      summary: Get Draft Document
      description: 'The bare document, ready to edit and put back.


        Roles: admin.'
      operationId: get_draft_document
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - yaml
          - xlsx
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The set document.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetDocument'
            application/yaml:
              schema:
                $ref: '#/components/schemas/SetDocument'
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/drafts/{id}/tables/{table}:
    put:
      tags:
      - Drafts
      summary: Replace Draft Table
      description: 'Replace one table from a CSV file or a workbook. If it is refused, the draft is unchanged.


        Roles: admin.'
      operationId: replace_draft_table
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: table
        in: path
        required: true
        schema:
          type: string
          examples:
          - region_estimates
        description: 'One of: history, adult_shares, parameter_correlations, outside_forecasts, series_links, national_estimates,
          national_projections, regions, districts, district_centres, district_regions, model_areas, model_area_aliases, region_estimates,
          district_estimates, area_projections, pattern_projections, variant_projections, district_adult_shares, census, earlier_censuses,
          household_projections, ownership_coefficients, income_groups, district_households, household_coefficients, household_saturations,
          household_sample, licence_holding, licence_rates, licence_population, fleet_stock, fleet_fuels, fleet_flows, entry_ages,
          business_shares, observed_exits, switching_matrices, base_travel, distance_by_age, fuel_economy, regional_distance,
          census_zones, model_area_zones.'
      - name: source
        in: query
        required: false
        schema:
          type: string
          maxLength: 4000
        description: Where the figures came from.
      - name: percentiles
        in: query
        required: false
        schema:
          type: string
          maxLength: 20
        description: 'The percentiles to take as the low and high projections, such as 5,95. Default: 10,90.'
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedDraft'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
  /v1/drafts/{id}/preview:
    get:
      tags:
      - Drafts
      summary: Preview Draft
      description: 'The forecast that publishing would freeze, its warnings, and how and why it differs from the current version.


        `area`, `level` and `measure` choose among the rows of the diff.


        Roles: admin.'
      operationId: preview_draft
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: every year from the base
          year. Earlier census years are given when named.'
      - name: area
        in: query
        required: false
        schema:
          type: string
        description: NZ, a model area, or a region's or district's code.
      - name: measure
        in: query
        required: false
        schema:
          type: string
        description: 'One measure, such as cars. Default: all.'
      - name: level
        in: query
        required: false
        schema:
          enum:
          - regions
          - districts
          type: string
        description: All of these, in place of NZ and the model areas.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/drafts/{id}/gdp:
    put:
      tags:
      - Drafts
      summary: Replace Draft Gdp
      description: 'Take a scenario''s GDP growth from a table of real GDP by year. If it is refused, the draft is unchanged.


        Roles: admin.'
      operationId: replace_draft_gdp
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: source
        in: query
        required: false
        schema:
          type: string
        description: Where the figures came from. It goes into each changed scenario's reason.
      - name: measure
        in: query
        required: false
        schema:
          enum:
          - per_head
          - total
          - growth
          - total_growth
          type: string
        description: 'Real GDP per head or in total, or the growth of either in %. Default: by the headings.'
      - name: year_end
        in: query
        required: false
        schema:
          enum:
          - june
          - march
          - december
          type: string
        description: 'The month that the years end in. Default: as the file says, or else December.'
      - name: scenario
        in: query
        required: false
        schema:
          type: string
        description: 'The scenario to change. Default: the set''s.'
      - name: others
        in: query
        required: false
        schema:
          enum:
          - follow
          - keep
          type: string
          default: follow
        description: Whether low, high and any scenario that shares the default one's path move along with it.
      - name: after
        in: query
        required: false
        schema:
          enum:
          - keep
          - hold
          type: string
          default: keep
        description: 'After the file''s last year: keep the growth that the set had, or hold the file''s last.'
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedDraft'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
  /v1/drafts/{id}/model-areas/{model}:
    put:
      tags:
      - Drafts
      summary: Put Model Area
      description: 'Add a model area, or replace the one that has this short name. If it is refused, the draft is unchanged.


        Roles: admin.'
      operationId: put_model_area
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: model
        in: path
        required: true
        schema:
          type: string
          examples:
          - WRTM
        description: The model's short name.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedDraft'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ModelAreaDefinition'
            example:
              name: Waikato Regional Transportation Model area
              areas:
              - '03'
              source: The whole region.
  /v1/drafts/{id}/approve:
    post:
      tags:
      - Publishing
      summary: Approve
      description: 'Approve a draft''s exact content, as an admin who has not edited it. Any later edit clears the approval.


        Roles: admin.'
      operationId: approve
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftRow'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Approval'
            example:
              content_hash: sha256:...
  /v1/drafts/{id}/send-back:
    post:
      tags:
      - Publishing
      summary: Send Draft Back
      description: 'Return a draft to its editors with a comment. It cannot be published until it is changed or approved.


        Roles: admin.'
      operationId: send_draft_back
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftRow'
          headers:
            ETag:
              description: The draft's content hash. Send it back as If-Match.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Objection'
            example:
              comment: The 2028 growth rate is a year out.
  /v1/drafts/{id}/publish:
    post:
      tags:
      - Publishing
      summary: Publish
      description: 'Compute the forecast and freeze it as the next version. 409 if one published since the draft began stands.


        Roles: admin.'
      operationId: publish
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VersionRow'
        '200':
          description: The draft had already been published, as this version.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VersionRow'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Publication'
            example:
              note: GDP from the December update.
  /v1/assumption-sets/{set}/versions/{version}/withdraw:
    post:
      tags:
      - Publishing
      summary: Withdraw
      description: 'Mark a version as a mistake. It stays readable by number; if it was current, the one before becomes current.


        Roles: admin.'
      operationId: withdraw
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: version
        in: path
        required: true
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
          examples:
          - 1
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VersionRow'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Withdrawal'
            example:
              reason: The GDP path was a year out.
  /v1/calibration-models:
    get:
      tags:
      - Calibration
      summary: List Calibration Models
      description: Every model that can be calibrated, and the data that it takes.
      operationId: list_calibration_models
      parameters:
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationModelList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/calibrations:
    post:
      tags:
      - Calibration
      summary: Create Calibration
      description: 'Fit a model and store the result.


        Send the request as JSON, or send its main table as a file and put the model''s options in the query string.


        Roles: admin, modeller.'
      operationId: create_calibration
      parameters:
      - name: model
        in: query
        required: false
        schema:
          type: string
        description: 'One of /v1/calibration-models. Default: ttm_ar1, the recommended national model.'
      - name: set
        in: query
        required: false
        schema:
          type: string
        description: Take from this set whatever data and options are not given.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'That set''s version. Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then.'
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalibrationBody'
            example:
              model: elasticity
              set: nz
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
    get:
      tags:
      - Calibration
      summary: List Calibrations
      description: 'Stored calibrations, newest first.


        Roles: admin, auditor, modeller.'
      operationId: list_calibrations
      parameters:
      - name: model
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
      - name: set
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
          pattern: ^[^\x00-\x1f]*$
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 10000
          minimum: 1
        description: 'Rows a page. Default: 100 in JSON, all in CSV.'
      - name: before
        in: query
        required: false
        schema:
          type: integer
          maximum: 9007199254740992
          minimum: 1
        description: Only rows older than the one with this id.
      - name: since
        in: query
        required: false
        schema:
          type: string
        description: From this time, or the start of this New Zealand day.
      - name: until
        in: query
        required: false
        schema:
          type: string
        description: To this time, or the end of this New Zealand day.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/calibrations/{id}:
    get:
      tags:
      - Calibration
      summary: Get Calibration
      description: 'A calibration, as it was returned when it was made.


        Roles: admin, auditor, modeller.'
      operationId: get_calibration
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          maximum: 9007199254740992
          minimum: 1
        description: The calibration's id.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/calibrations/{id}/tables/{table}:
    get:
      tags:
      - Calibration
      summary: Get Calibration Table
      description: 'One of a calibration''s tables, as JSON or CSV.


        Roles: admin, auditor, modeller.'
      operationId: get_calibration_table
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          maximum: 9007199254740992
          minimum: 1
        description: The calibration's id.
      - name: table
        in: path
        required: true
        schema:
          type: string
        description: parameters, residuals, projection, or one of its `tables`.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationTableList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/drafts/{id}/adopt:
    post:
      tags:
      - Calibration
      summary: Adopt Calibration
      description: 'Put a calibration''s results into a draft, with its id and data hash as their source.


        Roles: admin.'
      operationId: adopt_calibration
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
      - name: if-match
        in: header
        required: false
        schema:
          type: string
        description: The draft's content hash as you read it. If it has changed since, you get 412.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedDraft'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdoptRequest'
            example:
              calibration: 1
  /v1/backtests:
    post:
      tags:
      - Calibration
      summary: Backtest
      description: 'Refit national models at each origin on the years up to it, and score their forecasts. Nothing is stored.


        Send the request as JSON, or send the history as a file and put the options in the query string.


        Roles: admin, auditor, modeller.'
      operationId: backtest
      parameters:
      - name: set
        in: query
        required: false
        schema:
          type: string
        description: Take from this set whatever data and options are not given.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'That set''s version. Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then.'
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Backtest'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BacktestBody'
            example:
              set: nz
              models:
              - ttm_ar1
              - elasticity
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
  /v1/allocations:
    post:
      tags:
      - Zones
      summary: Allocate
      description: 'Spread households by number of vehicles over zones.


        Send JSON, or the zones as a file with the options in the query string. A workbook can have a sheet called

        `categories`. Nothing is stored, but using a published version leaves a pull receipt.


        Roles: admin, auditor, modeller.'
      operationId: allocate
      parameters:
      - name: by
        in: query
        required: false
        schema:
          const: category
          type: string
        description: In a file, a row for each zone's category.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          - populationsim
          - dbf
          - visum
          - emme
          type: string
        description: 'Default: by Accept, or JSON.'
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      - name: model
        in: query
        required: false
        schema:
          type: string
        description: The model area whose control totals are spread.
      - name: year
        in: query
        required: false
        schema:
          type: integer
        description: The forecast year.
      - name: years
        in: query
        required: false
        schema:
          type: string
          maxLength: 1000
        description: In place of `year`. Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth.
      - name: set
        in: query
        required: false
        schema:
          type: string
        description: 'The assumption set. Default: nz.'
      - name: version
        in: query
        required: false
        schema:
          type: integer
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then.'
      - name: scenario
        in: query
        required: false
        schema:
          examples:
          - medium
          type: string
          maxLength: 1000
        description: 'Default: the set''s own. With `all`, or several such as `low,high`, each row has its `scenario`.'
      - name: households_0
        in: query
        required: false
        schema:
          type: integer
        description: With the other three classes, in place of `model` and `year`.
      - name: households_1
        in: query
        required: false
        schema:
          type: integer
        description: With the other three classes, in place of `model` and `year`.
      - name: households_2
        in: query
        required: false
        schema:
          type: integer
        description: With the other three classes, in place of `model` and `year`.
      - name: households_3_plus
        in: query
        required: false
        schema:
          type: integer
        description: With the other three classes, in place of `model` and `year`.
      - name: method
        in: query
        required: false
        schema:
          enum:
          - blend
          - tilt
          - furness
          - ttm
          - ctm
          - regression
          - household_model
          type: string
        description: 'Default: the set''s, or else tilt.'
      - name: scale
        in: query
        required: false
        schema:
          enum:
          - zones
          - totals
          type: string
        description: The side to scale if zones and totals disagree.
      - name: vehicles_in_3_plus
        in: query
        required: false
        schema:
          type: number
        description: Mean vehicles in a 3+ household.
      responses:
        '200':
          description: Whole households, exact on both margins.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AllocationAnswer'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/zip:
              schema:
                type: string
                format: binary
            application/vnd.dbf:
              schema:
                type: string
                format: binary
            application/x-visum-attributes:
              schema:
                type: string
                format: binary
            application/x-emme-batch:
              schema:
                type: string
                format: binary
          headers:
            Motoka-Warnings:
              description: How many warnings there are about how the file was read. The JSON answer lists them.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AllocationRequest'
            example:
              totals:
                households_0: 20
                households_1: 100
                households_2: 120
                households_3_plus: 60
              zones:
              - zone: A1
                households: 180
                base_households_0: 20
                base_households_1: 70
                base_households_2: 50
                base_households_3_plus: 10
              - zone: A2
                households: 120
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
  /v1/cross-checks:
    post:
      tags:
      - Cross-checks
      summary: Create Cross Check
      description: 'Check a model''s own figures against the control totals, and store the result against the version.


        A file of several scenarios stores a check for each, and the answer is the one with the gravest verdict.


        Roles: admin, modeller.'
      operationId: create_cross_check
      parameters:
      - name: model
        in: query
        required: true
        schema:
          type: string
          examples:
          - ART
        description: The model area, in any letter case.
      - name: set
        in: query
        required: false
        schema:
          type: string
        description: 'Default: the file''s, or nz.'
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the file''s, or the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then.'
      - name: scenario
        in: query
        required: false
        schema:
          type: string
        description: 'Default: each that the file has, or the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          type: string
          maxLength: 1000
        description: Check only these. Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth.
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '201':
          description: A verdict on each figure.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrossCheck'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          headers:
            Motoka-Warnings:
              description: How many warnings there are about how the file was read. The JSON answer lists them.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CrossCheckRequest'
            example:
              rows:
              - year: 2031
                cars: 1250000
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
    get:
      tags:
      - Cross-checks
      summary: List Cross Checks
      description: 'Every cross-check, newest first.


        Roles: admin, auditor, modeller.'
      operationId: list_cross_checks
      parameters:
      - name: model
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
      - name: set
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
          pattern: ^[^\x00-\x1f]*$
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 10000
          minimum: 1
        description: 'Rows a page. Default: 100 in JSON, all in CSV.'
      - name: before
        in: query
        required: false
        schema:
          type: integer
          maximum: 9007199254740992
          minimum: 1
        description: Only rows older than the one with this id.
      - name: since
        in: query
        required: false
        schema:
          type: string
        description: From this time, or the start of this New Zealand day.
      - name: until
        in: query
        required: false
        schema:
          type: string
        description: To this time, or the end of this New Zealand day.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrossCheckList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/cross-checks/agreement:
    get:
      tags:
      - Cross-checks
      summary: List Agreement
      description: 'Which models agree with a version: each one''s newest check in each scenario, or `not_checked`.


        Roles: admin, auditor, modeller.'
      operationId: list_agreement
      parameters:
      - name: set
        in: query
        required: false
        schema:
          type: string
          examples:
          - nz
          default: nz
        description: The assumption set.
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
        description: 'Default: the current one.'
      - name: as_of
        in: query
        required: false
        schema:
          type: string
        description: 'In place of `version`: the one that was current then. A bare date means the end of that day in New Zealand,
          and a time with no offset is New Zealand''s.'
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgreementList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/cross-checks/{id}:
    get:
      tags:
      - Cross-checks
      summary: Get Cross Check
      description: 'A stored cross-check, as it was first answered.


        Roles: admin, auditor, modeller.'
      operationId: get_cross_check
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: integer
          maximum: 9007199254740992
          minimum: 1
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          - xlsx
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: A verdict on each figure.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrossCheck'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          headers:
            Motoka-Warnings:
              description: How many warnings there are about how the file was read. The JSON answer lists them.
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/audit/verify:
    get:
      tags:
      - Audit
      summary: Verify History
      description: 'Check every stored hash and the chain of events, as `motoka verify --no-recompute` does.


        Roles: admin, auditor.'
      operationId: verify_history
      parameters:
      - name: head
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
        description: A head saved earlier, which must still be in the log.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HistoryCheck'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/audit/events:
    get:
      tags:
      - Audit
      summary: List Events
      description: 'Every change, newest first, each chained to the one before by its hash.


        A version''s events include those of the draft that it was made from.


        Roles: admin, auditor.'
      operationId: list_events
      parameters:
      - name: actor
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
      - name: action
        in: query
        required: false
        schema:
          enum:
          - version.published
          - version.withdrawn
          - draft.created
          - draft.updated
          - draft.described
          - draft.approved
          - draft.sent_back
          - draft.deleted
          - token.created
          - token.revoked
          - token.sealed
          - pulls.sealed
          - archive.recovered
          - calibration.stored
          - cross_check.stored
          type: string
      - name: set
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
          pattern: ^[^\x00-\x1f]*$
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
      - name: draft
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
        description: A draft's id.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 10000
          minimum: 1
        description: 'Rows a page. Default: 100 in JSON, all in CSV.'
      - name: before
        in: query
        required: false
        schema:
          type: integer
          maximum: 9007199254740992
          minimum: 1
        description: Only rows older than the one with this id.
      - name: since
        in: query
        required: false
        schema:
          type: string
        description: From this time, or the start of this New Zealand day.
      - name: until
        in: query
        required: false
        schema:
          type: string
        description: To this time, or the end of this New Zealand day.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EventList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/audit/pulls:
    get:
      tags:
      - Audit
      summary: List Pulls
      description: 'Which token was given which bytes of which version, newest first. Pulls made without a token leave no
        receipt.


        Roles: admin, auditor.'
      operationId: list_pulls
      parameters:
      - name: actor
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
      - name: area
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
      - name: set
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
          pattern: ^[^\x00-\x1f]*$
      - name: version
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
      - name: response_hash
        in: query
        required: false
        schema:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x1f]*$
        description: The SHA-256 of a file, to find who was given it.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 10000
          minimum: 1
        description: 'Rows a page. Default: 100 in JSON, all in CSV.'
      - name: before
        in: query
        required: false
        schema:
          type: integer
          maximum: 9007199254740992
          minimum: 1
        description: Only rows older than the one with this id.
      - name: since
        in: query
        required: false
        schema:
          type: string
        description: From this time, or the start of this New Zealand day.
      - name: until
        in: query
        required: false
        schema:
          type: string
        description: To this time, or the end of this New Zealand day.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
        description: 'Default: by Accept, or JSON.'
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PullList'
            text/csv:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
  /v1/identify:
    post:
      tags:
      - Audit
      summary: Identify File
      description: 'Say which version a download is from, whether that still stands, and which figures are not as they were
        served.


        The file may be in any of Motoka''s formats, saved again by a spreadsheet, or cut to some rows and columns. Nothing

        is stored.'
      operationId: identify_file
      parameters:
      - name: sheet
        in: query
        required: false
        schema:
          type: string
          maxLength: 100
        description: The sheet of a workbook to read.
      - name: encoding
        in: query
        required: false
        schema:
          type: string
          maxLength: 40
        description: A text file's encoding, if it is not detected.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - .
          - ','
          type: string
        description: A text file's decimal mark, if it is ambiguous.
      - name: possible_totals
        in: query
        required: false
        schema:
          enum:
          - keep
          - drop
          type: string
        description: What to do with a row that could be either data or the total of other rows.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Identification'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
      requestBody:
        required: true
        content:
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/json:
            schema:
              type: string
              format: binary
          application/yaml:
            schema:
              type: string
              format: binary
          application/zip:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
  /v1/assumption-sets/{set}/versions/{version}/bundle:
    get:
      tags:
      - Audit
      summary: Get Bundle
      description: A version's inputs, results, sources, people, events and citation. `motoka verify --bundle` checks it offline.
      operationId: get_bundle
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      - name: version
        in: path
        required: true
        schema:
          type: integer
          maximum: 1000000000
          minimum: 0
          examples:
          - 1
      - name: if_withdrawn
        in: query
        required: false
        schema:
          enum:
          - serve
          - refuse
          type: string
          default: serve
        description: With `refuse`, a version that has been withdrawn gives 410.
      responses:
        '200':
          description: A zip file.
          content:
            application/zip:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: The SHA-256 of the body. Send it back as If-None-Match to get 304.
              schema:
                type: string
            Motoka-Version:
              description: The version served.
              schema:
                type: string
            Motoka-Content-Hash:
              description: That version's content hash.
              schema:
                type: string
            Motoka-Current-Version:
              description: The set's current version, unless all are withdrawn.
              schema:
                type: string
            Motoka-Withdrawn:
              description: When the version served was withdrawn. Absent while it stands.
              schema:
                type: string
        '304':
          description: The body is the one that If-None-Match names.
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /v1/assumption-sets/{set}/feed:
    get:
      tags:
      - Audit
      summary: Get Feed
      description: A set's publishes and withdrawals, newest first, for a feed reader.
      operationId: get_feed
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
          examples:
          - nz
        description: The assumption set.
      responses:
        '200':
          description: An Atom feed.
          content:
            application/atom+xml:
              schema:
                type: string
                format: binary
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - {}
      - token: []
  /healthz:
    get:
      tags:
      - Operations
      summary: Liveness
      description: The process is answering, whatever the state of the database.
      operationId: liveness
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                additionalProperties:
                  type: string
                type: object
                title: Response Liveness
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
  /readyz:
    get:
      tags:
      - Operations
      summary: Readiness
      description: The database is answering too, and can store a receipt.
      operationId: readiness
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                additionalProperties:
                  type: string
                type: object
                title: Response Readiness
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
  /metrics:
    get:
      tags:
      - Operations
      summary: Metrics
      description: Prometheus metrics. They need a token when reading is not public, and otherwise outlast a database outage.
      operationId: metrics
      responses:
        '200':
          description: Successful Response
          content:
            text/plain:
              schema:
                type: string
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
components:
  schemas:
    AddedRow:
      properties:
        area_code:
          type: string
          title: Area Code
        area_name:
          type: string
          title: Area Name
        year:
          type: integer
          title: Year
        measure:
          type: string
          title: Measure
        after:
          anyOf:
          - type: integer
          - type: number
          title: After
      type: object
      required:
      - area_code
      - area_name
      - year
      - measure
      - after
      title: AddedRow
    AdoptRequest:
      additionalProperties: false
      properties:
        calibration:
          description: A stored calibration's id.
          maximum: 9007199254740992
          minimum: 1
          title: Calibration
          type: integer
      required:
      - calibration
      title: AdoptRequest
      type: object
    AdultShare:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        adult_share:
          description: Share of people aged 15+.
          likely:
          - 0.7
          - 0.95
          maximum: 1
          minimum: 0.3
          title: Adult Share
          type: number
          unit: fraction
      required:
      - year
      - adult_share
      title: AdultShare
      type: object
    AgeGroup:
      additionalProperties: false
      properties:
        sex:
          description: female or male.
          enum:
          - female
          - male
          title: Sex
          type: string
        age_from:
          description: The row holds from this age until the next one named.
          likely:
          - 15
          - 100
          maximum: 100
          minimum: 15
          title: Age From
          type: integer
          unit: years
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          description: People. Only the mix of ages and sexes is used.
          likely:
          - 1
          - 100000000.0
          maximum: 2000000000.0
          minimum: 0.001
          title: Population
          type: number
          unit: people
      required:
      - sex
      - age_from
      - year
      - population
      title: AgeGroup
      type: object
    AgreementList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/AgreementRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: AgreementList
    AgreementRow:
      properties:
        model:
          type: string
          title: Model
        set:
          type: string
          title: Set
        version:
          type: integer
          title: Version
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
        verdict:
          type: string
          enum:
          - not_compared
          - agrees
          - differs
          - review
          - not_checked
          title: Verdict
        years:
          anyOf:
          - items:
              type: integer
            type: array
          - type: 'null'
          title: Years
        measures:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Measures
        largest_deviation_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Largest Deviation Pct
        id:
          anyOf:
          - type: integer
          - type: 'null'
          title: Id
          description: The cross-check.
        checked_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Checked At
        checked_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Checked By
      type: object
      required:
      - model
      - set
      - version
      - verdict
      title: AgreementRow
    AllocatedCategory:
      properties:
        zone:
          type: string
          title: Zone
          description: The zone's code, as sent.
        category:
          type: string
          title: Category
          description: The household category, as sent.
        households_0:
          type: integer
          title: Households 0
          description: Households with no motor vehicle.
          unit: households
        households_1:
          type: integer
          title: Households 1
          description: Households with one motor vehicle.
          unit: households
        households_2:
          type: integer
          title: Households 2
          description: Households with two motor vehicles.
          unit: households
        households_3_plus:
          type: integer
          title: Households 3 Plus
          description: Households with three or more motor vehicles.
          unit: households
        household_vehicles:
          type: integer
          title: Household Vehicles
          description: Vehicles as the census counts them.
          unit: vehicles
      type: object
      required:
      - zone
      - category
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - household_vehicles
      title: AllocatedCategory
    AllocatedZone:
      properties:
        zone:
          type: string
          title: Zone
          description: The zone's code, as sent.
        households_0:
          type: integer
          title: Households 0
          description: Households with no motor vehicle.
          unit: households
        households_1:
          type: integer
          title: Households 1
          description: Households with one motor vehicle.
          unit: households
        households_2:
          type: integer
          title: Households 2
          description: Households with two motor vehicles.
          unit: households
        households_3_plus:
          type: integer
          title: Households 3 Plus
          description: Households with three or more motor vehicles.
          unit: households
        household_vehicles:
          type: integer
          title: Household Vehicles
          description: Vehicles as the census counts them.
          unit: vehicles
      type: object
      required:
      - zone
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - household_vehicles
      title: AllocatedZone
    AllocationAnswer:
      properties:
        set:
          anyOf:
          - type: string
          - type: 'null'
          title: Set
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        content_hash:
          anyOf:
          - type: string
          - type: 'null'
          title: Content Hash
        published_at:
          anyOf:
          - type: string
          - type: 'null'
          title: Published At
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
        model:
          anyOf:
          - type: string
          - type: 'null'
          title: Model
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
        rows:
          items:
            $ref: '#/components/schemas/AllocatedZone'
          type: array
          title: Rows
          description: The zones as sent, with any columns kept. With several runs, each has `year` and `scenario`.
        categories:
          anyOf:
          - items:
              $ref: '#/components/schemas/AllocatedCategory'
            type: array
          - type: 'null'
          title: Categories
          description: Where categories were sent.
        diagnostics:
          $ref: '#/components/schemas/Diagnostics'
          description: Of the first run, if there are several.
        warnings:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Warnings
          description: What was left out or estimated, and figures that look like slips.
        runs:
          anyOf:
          - items:
              $ref: '#/components/schemas/AllocationRun'
            type: array
          - type: 'null'
          title: Runs
          description: Only where there are several years or scenarios.
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - model
      - year
      - rows
      - categories
      - diagnostics
      - warnings
      title: AllocationAnswer
      description: The first seven fields are null where no set was used, and `year` is null where there are several.
    AllocationPart:
      additionalProperties: false
      description: How the set's totals meet a model's zones.
      properties:
        default_method:
          anyOf:
          - enum:
            - blend
            - tilt
            - furness
            - ttm
            - ctm
            - regression
            - household_model
            type: string
          - type: 'null'
          default: null
          description: 'Used when a caller names none. Default: tilt.'
          title: Default Method
        method_reason:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Why that method was chosen.
          title: Method Reason
        census_zones:
          anyOf:
          - $ref: '#/components/schemas/Table_CensusZone_'
          - type: 'null'
          default: null
          description: The base year's census by SA2. Zones that are sent by SA2 code take their base from it.
        model_area_zones:
          anyOf:
          - $ref: '#/components/schemas/Table_ModelAreaZone_'
          - type: 'null'
          default: null
          description: Model areas by their own boundaries, one SA2 to a row. A list replaces the area's districts.
      title: AllocationPart
      type: object
    AllocationRequest:
      additionalProperties: false
      description: Give either `totals`, or `model` and `year` with the selectors.
      properties:
        totals:
          anyOf:
          - $ref: '#/components/schemas/Totals'
          - type: 'null'
          default: null
          description: The area's households by class, in place of a model area's.
        model:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The model area whose control totals are spread, in any letter case.
          title: Model
        year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: The forecast year.
          likely:
          - 1900
          - 2200
          title: Year
          unit: year
        years:
          anyOf:
          - maxLength: 1000
            type: string
          - type: 'null'
          default: null
          description: In place of `year`. Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth.
          title: Years
        set:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: 'The assumption set. Default: nz.'
          title: Set
        version:
          anyOf:
          - maximum: 2147483647
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: 'The set''s version. Default: the current one.'
          likely:
          - 1
          - 2147483647
          title: Version
          unit: number
        as_of:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Use the version that was current at this date or time.
          title: As Of
        scenario:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: 'One, several such as `low,high`, or `all`. Default: the set''s.'
          title: Scenario
        method:
          anyOf:
          - enum:
            - blend
            - tilt
            - furness
            - ttm
            - ctm
            - regression
            - household_model
            type: string
          - type: 'null'
          default: null
          description: 'How each zone''s mix is seeded. Default: the set''s, or else tilt.'
          title: Method
        scale:
          anyOf:
          - enum:
            - zones
            - totals
            type: string
          - type: 'null'
          default: null
          description: The side to scale when the zones and the totals disagree.
          title: Scale
        vehicles_in_3_plus:
          anyOf:
          - maximum: 6
            minimum: 3
            type: number
          - type: 'null'
          default: null
          description: 'Mean vehicles in a 3+ household. Default: the control totals'' own, or 3.5 with `totals`.'
          likely:
          - 3.2
          - 3.9
          title: Vehicles In 3 Plus
          unit: vehicles/household
        zones:
          description: The zones, in any order.
          items:
            $ref: '#/components/schemas/Zone'
          maxItems: 200000
          minItems: 1
          title: Zones
          type: array
        categories:
          anyOf:
          - items:
              $ref: '#/components/schemas/ZoneCategory'
            maxItems: 200000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Households by category in each zone.
          title: Categories
      required:
      - zones
      title: AllocationRequest
      type: object
    AllocationRun:
      properties:
        year:
          type: integer
          title: Year
        scenario:
          type: string
          title: Scenario
        diagnostics:
          $ref: '#/components/schemas/Diagnostics'
      type: object
      required:
      - year
      - scenario
      - diagnostics
      title: AllocationRun
      description: One year of one scenario.
    Approval:
      additionalProperties: false
      properties:
        content_hash:
          description: The hash of the content that was reviewed, from the draft or its preview.
          maxLength: 4000
          minLength: 1
          title: Content Hash
          type: string
      required:
      - content_hash
      title: Approval
      type: object
    AreaLevers:
      additionalProperties: false
      description: Each acts from the year after cars were last observed. The levers of areas that overlap compound.
      properties:
        density_growth_pct:
          allowed:
          - -50
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Growth in the density at which the area's people live, beyond the trend.
          likely:
          - -3
          - 5
          title: Density Growth Pct
          unit: '% a year'
        income_growth_pct:
          allowed:
          - -50
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Growth in the area's real household incomes, beyond the trend.
          likely:
          - -3
          - 3
          title: Income Growth Pct
          unit: '% a year'
        public_transport_growth_pct:
          allowed:
          - -50
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Growth in the area's public transport service per person, beyond the trend.
          likely:
          - -5
          - 15
          title: Public Transport Growth Pct
          unit: '% a year'
      title: AreaLevers
      type: object
    AreaOwnership:
      additionalProperties: false
      description: RR394's three logits by household size, income and density. Adopt a `household_margins` calibration to
        fit it.
      properties:
        estimated_on:
          description: The census behind the coefficients.
          maxLength: 4000
          minLength: 1
          title: Estimated On
          type: string
        ownership_coefficients:
          $ref: '#/components/schemas/Table_OwnershipCoefficient_'
          description: The terms of the three utilities.
        size_income_tie:
          $ref: '#/components/schemas/SizeIncomeTie'
          description: How strongly bigger households are also richer ones.
        income_groups:
          $ref: '#/components/schemas/Table_IncomeGroup_'
          description: The five income groups.
        district_households:
          $ref: '#/components/schemas/Table_DistrictHouseholds_'
          description: Each district's households by size and by income. The census nearest to the year wanted is used.
        density_response:
          $ref: '#/components/schemas/DensityResponse'
          description: Ownership as an area's density changes.
        growth_response:
          $ref: '#/components/schemas/GrowthResponse'
          description: Ownership in areas that grow faster than others.
        urban_drift:
          $ref: '#/components/schemas/UrbanDrift'
          description: The trend for households with no vehicle to gather in dense areas.
        public_transport_response:
          $ref: '#/components/schemas/VehicleResponse'
          description: Vehicles, with public transport service per person.
        running_cost_response:
          $ref: '#/components/schemas/VehicleResponse'
          description: Vehicles, with a petrol car's fuel, tax and charges.
      required:
      - estimated_on
      - ownership_coefficients
      - size_income_tie
      - income_groups
      - district_households
      - density_response
      - growth_response
      - urban_drift
      - public_transport_response
      - running_cost_response
      title: AreaOwnership
      type: object
    AreaProjection:
      additionalProperties: false
      properties:
        area_code:
          description: A region's two-digit code or a district's three-digit code, as text.
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{2,3}$
          title: Area Code
          type: string
        variant:
          description: Projection variant, such as low, medium or high.
          maxLength: 4000
          minLength: 1
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: Variant
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          description: Resident population at 30 June.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
      required:
      - area_code
      - variant
      - year
      - population
      title: AreaProjection
      type: object
    Backtest:
      properties:
        data_hash:
          type: string
          title: Data Hash
          description: SHA-256 of the canonical JSON of the history and its links.
        league:
          items:
            $ref: '#/components/schemas/ScoreRow'
          type: array
          title: League
          description: All horizons together, best first. chosen_at_origin uses at each origin the best model so far.
        rows:
          items:
            $ref: '#/components/schemas/ScoreRow'
          type: array
          title: Rows
          description: The same by horizon.
        chosen:
          additionalProperties:
            type: string
          type: object
          title: Chosen
          description: The model that chosen_at_origin used, by origin.
        failures:
          items:
            $ref: '#/components/schemas/Failure'
          type: array
          title: Failures
          description: Fits that were refused. They are left out of the scores.
        forecasts:
          items:
            $ref: '#/components/schemas/ForecastRow'
          type: array
          title: Forecasts
          description: Every forecast scored, if asked for.
        warnings:
          items:
            type: string
          type: array
          title: Warnings
          description: How a file was read, terms left out, and breaks in the history.
        set:
          anyOf:
          - type: string
          - type: 'null'
          title: Set
          description: The set that supplied what the request left out, if one was named.
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
      type: object
      required:
      - data_hash
      - league
      - rows
      - chosen
      - failures
      - forecasts
      - warnings
      - set
      - version
      title: Backtest
    BacktestBody:
      additionalProperties: false
      description: Refit models at each origin on the years up to it, and score their forecasts.
      properties:
        history:
          description: Observations by year, in any order.
          items:
            $ref: '#/components/schemas/HistoryYear'
          maxItems: 150
          title: History
          type: array
        links:
          anyOf:
          - items:
              $ref: '#/components/schemas/SeriesLink'
            maxItems: 30
            type: array
          - type: 'null'
          default: null
          description: Factors that join the history across breaks.
          title: Links
        first_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: Leave out earlier years.
          likely:
          - 1900
          - 2200
          title: First Year
          unit: year
        last_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: Leave out later years.
          likely:
          - 1900
          - 2200
          title: Last Year
          unit: year
        saturation_per_adult:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: The ceiling on ownership.
          likely:
          - 0.05
          - 5
          title: Saturation Per Adult
          unit: cars/adult
        saturation_per_head:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: A fixed ceiling, used in preference to one per adult.
          likely:
          - 0.05
          - 5
          title: Saturation Per Head
          unit: cars/person
        estimate_saturation:
          default: false
          description: Estimate an S-curve's ceiling, in place of any level given.
          title: Estimate Saturation
          type: boolean
        models:
          anyOf:
          - items:
              type: string
            maxItems: 15
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: 'Default: all that the history has columns for.'
          title: Models
        first_origin:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: 'Default: 15 years after the first complete year.'
          likely:
          - 1900
          - 2200
          title: First Origin
          unit: year
        last_origin:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: 'Default: the last with its whole horizon observed.'
          likely:
          - 1900
          - 2200
          title: Last Origin
          unit: year
        horizon_years:
          default: 10
          description: How far ahead to forecast.
          likely:
          - 1
          - 30
          maximum: 30
          minimum: 1
          title: Horizon Years
          type: integer
          unit: years
        assumed_car_price_growth_pct:
          anyOf:
          - maximum: 100
            minimum: -50
            type: number
          - type: 'null'
          default: null
          description: Also score forecasts in which car prices grow at this rate.
          likely:
          - -50
          - 100
          title: Assumed Car Price Growth Pct
          unit: '% a year'
        include_forecasts:
          default: false
          description: Also return every forecast that was scored.
          title: Include Forecasts
          type: boolean
        set:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Take from this set whatever data and options are not given.
          title: Set
        version:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: 'That set''s version. Default: the current one.'
          title: Version
        as_of:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'In place of `version`: the one that was current then.'
          title: As Of
      title: BacktestBody
      type: object
    Band:
      additionalProperties: false
      description: Parameters vary by their standard errors, and drivers as they did in the history.
      properties:
        one_year_error_pct:
          description: The model's root mean square error a year ahead.
          likely:
          - 0.1
          - 5
          maximum: 50
          minimum: 0
          title: One Year Error Pct
          type: number
          unit: '%'
        parameter_correlations:
          anyOf:
          - $ref: '#/components/schemas/Table_ParameterCorrelation_'
          - type: 'null'
          default: null
          description: Pairs that are not listed count as uncorrelated.
        draws:
          default: 1000
          description: Paths simulated.
          likely:
          - 1000
          - 10000
          maximum: 20000
          minimum: 100
          title: Draws
          type: integer
          unit: paths
        seed:
          default: 394
          description: Fixes the random draws.
          likely:
          - 0
          - 2147483647
          maximum: 2147483647
          minimum: 0
          title: Seed
          type: integer
          unit: number
        saturation_drift_pct:
          anyOf:
          - maximum: 2
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Doubt about saturation: the standard deviation of a steady drift away from the assumed level.'
          likely:
          - 0
          - 0.5
          title: Saturation Drift Pct
          unit: '% a year'
        other_models:
          anyOf:
          - items:
              pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
              type: string
            maxItems: 15
            type: array
          - type: 'null'
          default: null
          description: 'Doubt about the model: these are fitted to the history, and share the paths with the agreed one.'
          title: Other Models
      required:
      - one_year_error_pct
      title: Band
      type: object
    BaseCharges:
      additionalProperties: false
      description: The rates behind the base year's prices and travel. To test a change, set the lever of the same name.
      properties:
        petrol_excise_cents_per_litre:
          default: 0.0
          description: Excise duty on petrol, without GST.
          likely:
          - 0
          - 200
          maximum: 1000
          minimum: 0
          title: Petrol Excise Cents Per Litre
          type: number
          unit: cents/litre
        diesel_excise_cents_per_litre:
          default: 0.0
          description: Excise duty on diesel, without GST.
          likely:
          - 0
          - 200
          maximum: 1000
          minimum: 0
          title: Diesel Excise Cents Per Litre
          type: number
          unit: cents/litre
        petrol_ruc_nzd_per_1000_km:
          default: 0.0
          description: Road user charge on petrol vehicles, with GST.
          likely:
          - 0
          - 200
          maximum: 2000
          minimum: 0
          title: Petrol Ruc Nzd Per 1000 Km
          type: number
          unit: NZD/1000 km
        diesel_ruc_nzd_per_1000_km:
          default: 0.0
          description: Road user charge on diesel vehicles, with GST.
          likely:
          - 0
          - 200
          maximum: 2000
          minimum: 0
          title: Diesel Ruc Nzd Per 1000 Km
          type: number
          unit: NZD/1000 km
        hybrid_ruc_nzd_per_1000_km:
          default: 0.0
          description: Road user charge on hybrids, with GST.
          likely:
          - 0
          - 200
          maximum: 2000
          minimum: 0
          title: Hybrid Ruc Nzd Per 1000 Km
          type: number
          unit: NZD/1000 km
        electric_ruc_nzd_per_1000_km:
          default: 0.0
          description: Road user charge on electric vehicles, with GST.
          likely:
          - 0
          - 200
          maximum: 2000
          minimum: 0
          title: Electric Ruc Nzd Per 1000 Km
          type: number
          unit: NZD/1000 km
        source:
          description: Where these rates come from.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
      required:
      - source
      title: BaseCharges
      type: object
    BaseFlow:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        origin:
          description: new if first registered in New Zealand, or used_import.
          enum:
          - new
          - used_import
          title: Origin
          type: string
        entries:
          description: Vehicles that entered in the base year.
          likely:
          - 0
          - 6000000.0
          maximum: 2000000000.0
          minimum: 0
          title: Entries
          type: integer
          unit: vehicles
        scrapped:
          description: Vehicles that left in the base year.
          likely:
          - 0
          - 6000000.0
          maximum: 2000000000.0
          minimum: 0
          title: Scrapped
          type: integer
          unit: vehicles
      required:
      - segment
      - origin
      - entries
      - scrapped
      title: BaseFlow
      type: object
    BaseTravel:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        fuel:
          description: petrol (with hybrids), diesel or electric.
          enum:
          - petrol
          - diesel
          - electric
          title: Fuel
          type: string
        vkt_million_km:
          description: Travel in the base year.
          likely:
          - 1
          - 60000.0
          maximum: 100000000.0
          minimum: 0.001
          title: Vkt Million Km
          type: number
          unit: million km
      required:
      - segment
      - fuel
      - vkt_million_km
      title: BaseTravel
      type: object
    BusinessDistance:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        ratio:
          description: A business vehicle's distance over a private one's of its age.
          likely:
          - 1
          - 3
          maximum: 10
          minimum: 0.1
          title: Ratio
          type: number
          unit: ratio
      required:
      - source
      - ratio
      title: BusinessDistance
      type: object
    BusinessShare:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        age_years:
          description: The calendar year less the year of manufacture.
          likely:
          - 0
          - 120
          maximum: 120
          minimum: 0
          title: Age Years
          type: integer
          unit: years
        business_share:
          description: Share of these vehicles that businesses own.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Business Share
          type: number
          unit: fraction
      required:
      - segment
      - age_years
      - business_share
      title: BusinessShare
      type: object
    Calibration:
      properties:
        id:
          type: integer
          title: Id
        model:
          type: string
          title: Model
          description: The model fitted.
          default: ''
        set:
          anyOf:
          - type: string
          - type: 'null'
          title: Set
          description: The set that supplied what the request left out, if one was named.
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        data_hash:
          type: string
          title: Data Hash
          description: SHA-256 of the canonical JSON of the tables that were fitted.
          default: ''
        created_at:
          type: string
          format: date-time
          title: Created At
        created_by:
          type: string
          title: Created By
        parameters:
          additionalProperties:
            $ref: '#/components/schemas/Estimate'
          type: object
          title: Parameters
          description: The estimates, by name.
        diagnostics:
          additionalProperties:
            anyOf:
            - type: string
            - type: integer
            - type: number
            - type: boolean
            - type: 'null'
          type: object
          title: Diagnostics
          description: Measures of fit, such as observations, r_squared and durbin_watson.
        warnings:
          items:
            type: string
          type: array
          title: Warnings
          description: Wrong signs, estimates at a bound and the like.
        residuals:
          items:
            additionalProperties:
              anyOf:
              - type: string
              - type: integer
              - type: number
              - type: boolean
              - type: 'null'
            type: object
          type: array
          title: Residuals
          description: Observed, fitted and residual, by observation.
        projection:
          items:
            additionalProperties:
              anyOf:
              - type: string
              - type: integer
              - type: number
              - type: boolean
              - type: 'null'
            type: object
          type: array
          title: Projection
          description: The fitted model run over `future`, if given.
        tables:
          additionalProperties:
            items:
              additionalProperties:
                anyOf:
                - type: string
                - type: integer
                - type: number
                - type: boolean
                - type: 'null'
              type: object
            type: array
          type: object
          title: Tables
          description: Further results that the model has, by name.
        options:
          additionalProperties:
            anyOf:
            - type: string
            - type: integer
            - type: number
            - type: boolean
            - type: 'null'
          type: object
          title: Options
          description: The request's options, defaults included.
        request:
          anyOf:
          - additionalProperties: true
            type: object
          - type: 'null'
          title: Request
          description: Post this to repeat the calibration. Null for a household survey or other long table.
      type: object
      required:
      - id
      - set
      - version
      - created_at
      - created_by
      - parameters
      title: Calibration
      description: A stored calibration.
    CalibrationBody:
      anyOf:
      - $ref: '#/components/schemas/NationalCalibrationBody'
      - $ref: '#/components/schemas/DiffusionCalibrationBody'
      - $ref: '#/components/schemas/HouseholdLogitRequestBody'
      - $ref: '#/components/schemas/HouseholdMarginsRequestBody'
      - $ref: '#/components/schemas/LicenceCohortsRequestBody'
      - $ref: '#/components/schemas/ZonalRegressionRequestBody'
      - $ref: '#/components/schemas/IncomeShiftRequestBody'
      - $ref: '#/components/schemas/ScrappageRequestBody'
      - $ref: '#/components/schemas/MultiCarRequestBody'
      - $ref: '#/components/schemas/CarUseRequestBody'
      title: CalibrationBody
    CalibrationList:
      properties:
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
          description: The address of the next, older page, or null on the last.
        rows:
          items:
            $ref: '#/components/schemas/CalibrationRow'
          type: array
          title: Rows
      type: object
      required:
      - next
      - rows
      title: CalibrationList
    CalibrationModelList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/CalibrationModelRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: CalibrationModelList
    CalibrationModelRow:
      properties:
        model:
          type: string
          title: Model
        description:
          type: string
          title: Description
        table:
          type: string
          title: Table
          description: The field of the request that an uploaded file fills.
        columns:
          items:
            type: string
          type: array
          title: Columns
          description: That table's columns.
        options:
          items:
            type: string
          type: array
          title: Options
          description: The request's other fields.
        from_set:
          type: boolean
          title: From Set
          description: Whether a set can supply the data.
        adoptable:
          type: boolean
          title: Adoptable
          description: Whether a draft can adopt the result.
      type: object
      required:
      - model
      - description
      - table
      - columns
      - options
      - from_set
      - adoptable
      title: CalibrationModelRow
    CalibrationRow:
      properties:
        id:
          type: integer
          title: Id
        model:
          type: string
          title: Model
          description: The model fitted.
        set:
          anyOf:
          - type: string
          - type: 'null'
          title: Set
          description: The set that supplied what the request left out, if one was named.
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        data_hash:
          type: string
          title: Data Hash
          description: SHA-256 of the canonical JSON of the tables that were fitted.
        created_at:
          type: string
          format: date-time
          title: Created At
        created_by:
          type: string
          title: Created By
      type: object
      required:
      - id
      - model
      - set
      - version
      - data_hash
      - created_at
      - created_by
      title: CalibrationRow
    CalibrationTableList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/CalibrationTableRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: CalibrationTableList
    CalibrationTableRow:
      properties: {}
      additionalProperties: true
      type: object
      title: CalibrationTableRow
      description: The columns depend on the table and the model.
    CarUseRecord:
      additionalProperties: false
      description: A household. One with no car, or with a distance missing, is counted and left out.
      properties:
        income:
          description: Gross household income, in any one unit.
          likely:
          - 0.001
          - 10000000000.0
          maximum: 10000000000.0
          minimum: 0.001
          title: Income
          type: number
          unit: money a year
        cars:
          description: Cars that the household has the use of.
          likely:
          - 0
          - 50
          maximum: 50
          minimum: 0
          title: Cars
          type: integer
          unit: cars
        first_car_km:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Distance of the car driven most.
          likely:
          - 0
          - 10000000.0
          title: First Car Km
          unit: km a year
        other_cars_km:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Distance of all its other cars together.
          likely:
          - 0
          - 10000000.0
          title: Other Cars Km
          unit: km a year
        household_type:
          anyOf:
          - maxLength: 60
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: 'Each type has its own income elasticities. Default: one type.'
          title: Household Type
        weight:
          anyOf:
          - maximum: 100000000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Households represented. Default: equal.'
          likely:
          - 1.0e-06
          - 100000000.0
          title: Weight
          unit: households
        workers:
          anyOf:
          - maximum: 50
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: People employed.
          likely:
          - 0
          - 50
          title: Workers
          unit: people
        near_bus:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Lives near a bus service.
          title: Near Bus
        near_rail:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Lives near a railway station.
          title: Near Rail
        disabled:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: The head of the household is disabled.
          title: Disabled
        student:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: The head of the household is a full-time student.
          title: Student
        area_type:
          anyOf:
          - maxLength: 60
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The kind of place, such as urban or rural.
          title: Area Type
        first_car_company:
          default: false
          description: The car driven most is a company car.
          title: First Car Company
          type: boolean
        other_company_cars:
          default: 0
          description: Company cars among the others.
          likely:
          - 0
          - 50
          maximum: 50
          minimum: 0
          title: Other Company Cars
          type: integer
          unit: cars
      required:
      - income
      - cars
      title: CarUseRecord
      type: object
    CarUseRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: car_use
            type: string
          - type: 'null'
          default: null
          title: Model
        households:
          description: Survey records.
          items:
            $ref: '#/components/schemas/CarUseRecord'
          maxItems: 50000
          minItems: 1
          title: Households
          type: array
        future:
          anyOf:
          - items:
              $ref: '#/components/schemas/CarUseYear'
            maxItems: 500
            type: array
          - type: 'null'
          default: null
          description: Years to project.
          title: Future
        max_km_per_car:
          default: 150000.0
          description: A household that reports more for a car is left out as an error.
          likely:
          - 1000.0
          - 10000000.0
          maximum: 10000000.0
          minimum: 1000.0
          title: Max Km Per Car
          type: number
          unit: km a year
      title: CarUseRequestBody
      type: object
    CarUseYear:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        income_index:
          default: 1.0
          description: Real income over the survey's.
          likely:
          - 0.1
          - 10
          maximum: 10
          minimum: 0.1
          title: Income Index
          type: number
          unit: ratio
        multi_car_share:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Car-owning households that have two or more. Default: the survey''s.'
          likely:
          - 0
          - 1
          title: Multi Car Share
          unit: fraction
      required:
      - year
      title: CarUseYear
      type: object
    CensusDistrict:
      additionalProperties: false
      description: Class shares are taken over the four classes, which leave out households that stated no number.
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        population:
          description: Census usually resident population.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
        households:
          description: All households, whether or not they stated a number.
          likely:
          - 50
          - 2000000.0
          maximum: 1000000000.0
          minimum: 1
          title: Households
          type: integer
          unit: households
        households_0:
          description: Households with no motor vehicle.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 0
          type: integer
          unit: households
        households_1:
          description: Households with one.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 1
          type: integer
          unit: households
        households_2:
          description: Households with two.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 2
          type: integer
          unit: households
        households_3_plus:
          description: Households with three or more.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 3 Plus
          type: integer
          unit: households
      required:
      - district_code
      - population
      - households
      - households_0
      - households_1
      - households_2
      - households_3_plus
      title: CensusDistrict
      type: object
    CensusZone:
      additionalProperties: false
      description: A figure that the census keeps confidential is left out.
      properties:
        sa2_code:
          description: 'Stats NZ''s statistical area 2 code: six digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{6}$
          title: Sa2 Code
          type: string
        sa2_name:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Official name.
          title: Sa2 Name
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        region_code:
          anyOf:
          - maxLength: 4000
            minLength: 1
            pattern: ^[0-9]{2}$
            type: string
          - type: 'null'
          default: null
          description: 'Stats NZ region code: two digits, as text.'
          title: Region Code
        land_area_km2:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Land area.
          likely:
          - 0
          - 1000000.0
          title: Land Area Km2
          unit: "km\xB2"
        population:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Census usually resident population.
          likely:
          - 0
          - 100000000.0
          title: Population
          unit: people
        households:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: All households, whether or not they stated a number of vehicles.
          likely:
          - 0
          - 20000.0
          title: Households
          unit: households
        households_0:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households with no motor vehicle.
          likely:
          - 0
          - 20000.0
          title: Households 0
          unit: households
        households_1:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households with one.
          likely:
          - 0
          - 20000.0
          title: Households 1
          unit: households
        households_2:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households with two.
          likely:
          - 0
          - 20000.0
          title: Households 2
          unit: households
        households_3_plus:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households with three or more.
          likely:
          - 0
          - 20000.0
          title: Households 3 Plus
          unit: households
        median_household_income:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: In census-year dollars.
          likely:
          - 0
          - 1000000000.0
          title: Median Household Income
          unit: dollars
        mean_household_size:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: People in a household.
          likely:
          - 0
          - 100
          title: Mean Household Size
          unit: people/household
        size_1:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of one person.
          likely:
          - 0
          - 20000.0
          title: Size 1
          unit: households
        size_2:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of two.
          likely:
          - 0
          - 20000.0
          title: Size 2
          unit: households
        size_3:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of three.
          likely:
          - 0
          - 20000.0
          title: Size 3
          unit: households
        size_4:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of four.
          likely:
          - 0
          - 20000.0
          title: Size 4
          unit: households
        size_5_plus:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: 'Households of five or more. Default: the sum of the next four.'
          likely:
          - 0
          - 20000.0
          title: Size 5 Plus
          unit: households
        size_5:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of five.
          likely:
          - 0
          - 20000.0
          title: Size 5
          unit: households
        size_6:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of six.
          likely:
          - 0
          - 20000.0
          title: Size 6
          unit: households
        size_7:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of seven.
          likely:
          - 0
          - 20000.0
          title: Size 7
          unit: households
        size_8_plus:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Households of eight or more.
          likely:
          - 0
          - 20000.0
          title: Size 8 Plus
          unit: households
      required:
      - sa2_code
      - district_code
      title: CensusZone
      type: object
    ChangeRow:
      properties:
        area_code:
          type: string
          title: Area Code
        area_name:
          type: string
          title: Area Name
        year:
          type: integer
          title: Year
        measure:
          type: string
          title: Measure
          description: A column of the forecasts. For vans and utes, it begins light_commercial_.
        before:
          anyOf:
          - type: integer
          - type: number
          title: Before
        after:
          anyOf:
          - type: integer
          - type: number
          title: After
        change:
          anyOf:
          - type: integer
          - type: number
          title: Change
        change_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Change Pct
        due_to_population:
          anyOf:
          - type: integer
          - type: number
          title: Due To Population
          description: Estimates, projections and age structure.
        due_to_gdp:
          anyOf:
          - type: integer
          - type: number
          title: Due To Gdp
        due_to_prices:
          anyOf:
          - type: integer
          - type: number
          title: Due To Prices
          description: Car and energy prices, excise and road user charges.
        due_to_parameters:
          anyOf:
          - type: integer
          - type: number
          title: Due To Parameters
          description: The national model, saturation and other fitted parameters.
        due_to_other:
          anyOf:
          - type: integer
          - type: number
          title: Due To Other
          description: 'The rest: base year, census, geography, household size, the engine.'
        due_to_area_levers:
          anyOf:
          - type: integer
          - type: number
          title: Due To Area Levers
          description: A scenario's levers on density, income and public transport.
      type: object
      required:
      - area_code
      - area_name
      - year
      - measure
      - before
      - after
      - change
      - change_pct
      - due_to_population
      - due_to_gdp
      - due_to_prices
      - due_to_parameters
      - due_to_other
      - due_to_area_levers
      title: ChangeRow
    CheckedDraft:
      properties:
        id:
          type: string
          title: Id
        set:
          type: string
          title: Set
        title:
          type: string
          title: Title
        base_version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Base Version
          description: The set's newest version when the draft began; null for a new set.
        content_hash:
          type: string
          title: Content Hash
        editors:
          items:
            type: string
          type: array
          title: Editors
        approved_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Approved By
        created_at:
          type: string
          format: date-time
          title: Created At
        updated_at:
          type: string
          format: date-time
          title: Updated At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the change is proposed.
        status:
          type: string
          enum:
          - open
          - sent_back
          - approved
          title: Status
          description: The verdict of the last review. Any change makes a draft open again.
        sent_back_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back By
        sent_back_comment:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back Comment
        warnings:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Warnings
          description: Inputs that are allowed but unlikely, and how a file was read.
      type: object
      required:
      - id
      - set
      - title
      - base_version
      - content_hash
      - editors
      - approved_by
      - created_at
      - updated_at
      - name
      - reason
      - status
      - sent_back_by
      - sent_back_comment
      - warnings
      title: CheckedDraft
    CheckedFigure:
      properties:
        year:
          type: integer
          title: Year
          description: Calendar year.
        measure:
          type: string
          title: Measure
          description: The column that was checked.
        submitted:
          anyOf:
          - type: integer
          - type: number
          title: Submitted
          description: The model's own figure.
          unit: as the measure
        control:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Control
          description: The control total; null in a year that the set does not serve.
          unit: as the measure
        deviation_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Deviation Pct
          description: How far the submitted figure is above the control.
          unit: '%'
        verdict:
          type: string
          enum:
          - not_compared
          - agrees
          - differs
          - review
          title: Verdict
          description: review also covers a breach of the floor, the ceiling or consistency.
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the figure does not agree.
      type: object
      required:
      - year
      - measure
      - submitted
      - control
      - deviation_pct
      - verdict
      - reason
      title: CheckedFigure
      description: One figure, its control total and the verdict.
    ClassCurves:
      additionalProperties: false
      description: How fast each conditional logit moves with log vehicles per household. Only the ratios of the slopes matter.
      properties:
        one_plus_slope:
          description: Having a vehicle.
          likely:
          - 1
          - 8
          maximum: 50
          minimum: 0.05
          title: One Plus Slope
          type: number
          unit: logit per log unit
        two_plus_slope:
          description: Having a second, given one.
          likely:
          - 1
          - 8
          maximum: 50
          minimum: 0.05
          title: Two Plus Slope
          type: number
          unit: logit per log unit
        three_plus_slope:
          description: Having a third, given two.
          likely:
          - 0.5
          - 8
          maximum: 50
          minimum: 0.05
          title: Three Plus Slope
          type: number
          unit: logit per log unit
        source:
          description: How the slopes were fitted.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
      required:
      - one_plus_slope
      - two_plus_slope
      - three_plus_slope
      - source
      title: ClassCurves
      type: object
    Coefficient:
      additionalProperties: false
      description: Every row that fits a household adds to its utility. A positive coefficient means more vehicles.
      properties:
        level:
          description: 'The choice: 1 for 1+, 2 for 2+ given 1+, 3 for 3+ given 2+.'
          likely:
          - 1
          - 3
          maximum: 3
          minimum: 1
          title: Level
          type: integer
          unit: number
        household_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: 'Only for this type of household. Default: all.'
          title: Household Type
        area_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: 'Only in this type of area. Default: all.'
          title: Area Type
        term:
          description: What the coefficient multiplies.
          enum:
          - constant
          - income
          - workers
          - part_time_workers
          - adults
          - children
          - licences_per_adult
          - purchase_cost
          - use_cost
          - company_car_1
          - company_car_2
          - pt_access
          - car_access
          - size
          - density
          title: Term
          type: string
        estimate:
          description: The coefficient.
          likely:
          - -50
          - 50
          maximum: 1000000.0
          minimum: -1000000.0
          title: Estimate
          type: number
          unit: utility per unit
      required:
      - level
      - term
      - estimate
      title: Coefficient
      type: object
    CohortRates:
      additionalProperties: false
      description: A rate applies in the year in which people reach the age.
      properties:
        sex:
          description: female or male.
          enum:
          - female
          - male
          title: Sex
          type: string
        age_from:
          description: The row holds from this age until the next one named.
          likely:
          - 15
          - 100
          maximum: 100
          minimum: 15
          title: Age From
          type: integer
          unit: years
        entry_rate:
          default: 0.0
          description: Share of the gap to saturation that is closed.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Entry Rate
          type: number
          unit: fraction a year
        exit_rate:
          default: 0.0
          description: Share of holders who give up their licence.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Exit Rate
          type: number
          unit: fraction a year
      required:
      - sex
      - age_from
      title: CohortRates
      type: object
    ComparisonForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedComparisonRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: ComparisonForecast
    CostResponse:
      additionalProperties: false
      properties:
        travel_short_run:
          description: Travel with running cost per km, in the year of a change.
          likely:
          - -1
          - 0
          maximum: 0
          minimum: -2
          title: Travel Short Run
          type: number
          unit: elasticity
        travel_long_run:
          description: Travel with running cost per km, in the long run.
          likely:
          - -1
          - 0
          maximum: 0
          minimum: -2
          title: Travel Long Run
          type: number
          unit: elasticity
        fuel_short_run:
          description: Fuel use with its pump price, travel's response included, in that year.
          likely:
          - -1
          - 0
          maximum: 0
          minimum: -2
          title: Fuel Short Run
          type: number
          unit: elasticity
        fuel_long_run:
          description: Fuel use with its pump price, travel's response included, in the long run.
          likely:
          - -1
          - 0
          maximum: 0
          minimum: -2
          title: Fuel Long Run
          type: number
          unit: elasticity
        years_to_long_run:
          description: Years after a change at which the long run is reached.
          likely:
          - 2
          - 10
          maximum: 30
          minimum: 1
          title: Years To Long Run
          type: integer
          unit: years
        source:
          description: The evidence for these elasticities.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
      required:
      - travel_short_run
      - travel_long_run
      - fuel_short_run
      - fuel_long_run
      - years_to_long_run
      - source
      title: CostResponse
      type: object
    CrossCheck:
      properties:
        set:
          type: string
          title: Set
        version:
          type: integer
          title: Version
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        id:
          type: integer
          title: Id
        model:
          type: string
          title: Model
        verdict:
          type: string
          enum:
          - not_compared
          - agrees
          - differs
          - review
          title: Verdict
          description: The gravest of the figures' verdicts, or review if a measure was not read.
        years:
          items:
            type: integer
          type: array
          title: Years
        measures:
          items:
            type: string
          type: array
          title: Measures
        largest_deviation_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Largest Deviation Pct
        checked_at:
          type: string
          format: date-time
          title: Checked At
        checked_by:
          type: string
          title: Checked By
          description: The token's name.
        rows:
          items:
            $ref: '#/components/schemas/CheckedFigure'
          type: array
          title: Rows
        warnings:
          items:
            additionalProperties: true
            type: object
          type: array
          title: Warnings
          description: What was left out or assumed in reading a file.
        not_read:
          items:
            type: string
          type: array
          title: Not Read
          description: What looked like a measure but was left out. Any means `review`.
          default: []
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - id
      - model
      - verdict
      - years
      - measures
      - largest_deviation_pct
      - checked_at
      - checked_by
      - rows
      - warnings
      title: CrossCheck
    CrossCheckList:
      properties:
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
          description: The address of the next, older page, or null on the last.
        rows:
          items:
            $ref: '#/components/schemas/CrossCheckRow'
          type: array
          title: Rows
      type: object
      required:
      - next
      - rows
      title: CrossCheckList
    CrossCheckRequest:
      additionalProperties: false
      description: A served answer can be sent back whole.
      properties:
        rows:
          description: A row for each year.
          items:
            $ref: '#/components/schemas/LabelledFigures'
          maxItems: 20000
          minItems: 1
          title: Rows
          type: array
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: As in a row, for the rows that name none.
          title: Scenario
        set:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Likewise.
          title: Set
        version:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          default: null
          description: Likewise.
          title: Version
        content_hash:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Likewise.
          title: Content Hash
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          default: null
          description: Not checked.
          title: Sources
        published_at:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Not checked.
          title: Published At
      required:
      - rows
      title: CrossCheckRequest
      type: object
    CrossCheckRow:
      properties:
        id:
          type: integer
          title: Id
        model:
          type: string
          title: Model
        set:
          type: string
          title: Set
        version:
          type: integer
          title: Version
        scenario:
          type: string
          title: Scenario
        verdict:
          type: string
          enum:
          - not_compared
          - agrees
          - differs
          - review
          title: Verdict
          description: The gravest of the figures' verdicts, or review if a measure was not read.
        years:
          items:
            type: integer
          type: array
          title: Years
        measures:
          items:
            type: string
          type: array
          title: Measures
        largest_deviation_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Largest Deviation Pct
        checked_at:
          type: string
          format: date-time
          title: Checked At
        checked_by:
          type: string
          title: Checked By
          description: The token's name.
      type: object
      required:
      - id
      - model
      - set
      - version
      - scenario
      - verdict
      - years
      - measures
      - largest_deviation_pct
      - checked_at
      - checked_by
      title: CrossCheckRow
    DensityResponse:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        share:
          description: How much of the difference between denser and thinner zones appears when an area itself grows denser.
          likely:
          - 0
          - 1
          maximum: 2
          minimum: 0
          title: Share
          type: number
          unit: fraction
      required:
      - source
      - share
      title: DensityResponse
      type: object
    Diagnostics:
      properties:
        method:
          type: string
          title: Method
          description: How the zones were seeded.
        converged:
          type: boolean
          title: Converged
          description: Whether the fit met every zone's and every class's total before rounding.
        iterations:
          type: integer
          title: Iterations
          description: Passes of the furness.
        max_zone_gap:
          type: number
          title: Max Zone Gap
          description: The largest miss of a zone's total, before rounding.
          unit: households
        max_class_gap:
          type: number
          title: Max Class Gap
          description: The largest miss of a class's total, before rounding.
          unit: households
        zones:
          type: integer
          title: Zones
          description: Zones allocated.
        zones_without_base:
          type: integer
          title: Zones Without Base
          description: Zones with households but no base year, seeded from the area's mix.
        totals:
          additionalProperties:
            type: integer
          type: object
          title: Totals
          description: What the rows add up to.
        scaled:
          anyOf:
          - type: string
          - type: 'null'
          title: Scaled
          description: The side that was scaled, if either was.
        scale_factor:
          anyOf:
          - type: number
          - type: 'null'
          title: Scale Factor
          description: What it was multiplied by.
        vehicles_in_3_plus:
          type: number
          title: Vehicles In 3 Plus
          description: Mean vehicles in a household with three or more.
          unit: vehicles/household
        unshifted_vehicles_per_household:
          anyOf:
          - type: number
          - type: 'null'
          title: Unshifted Vehicles Per Household
          description: The household model's own forecast for the area, before it was shifted to the totals.
          unit: vehicles/household
        notes:
          items:
            type: string
          type: array
          title: Notes
          description: What a modeller should know about this run.
      type: object
      required:
      - method
      - converged
      - iterations
      - max_zone_gap
      - max_class_gap
      - zones
      - zones_without_base
      - totals
      - scaled
      - scale_factor
      - vehicles_in_3_plus
      - unshifted_vehicles_per_household
      - notes
      title: Diagnostics
    Diff:
      properties:
        set:
          type: string
          title: Set
        from:
          type: integer
          title: From
        to:
          anyOf:
          - type: integer
          - type: 'null'
          title: To
          description: Null for a draft.
        scenario:
          type: string
          title: Scenario
        from_scenario:
          type: string
          title: From Scenario
          description: The same, unless the earlier version lacks it and its default stands in.
        inputs:
          items:
            $ref: '#/components/schemas/InputChange'
          type: array
          title: Inputs
          description: Changed inputs, in every scenario. At most 5,000 are listed.
        inputs_changed:
          type: integer
          title: Inputs Changed
          description: How many inputs changed.
        rows:
          items:
            $ref: '#/components/schemas/ChangeRow'
          type: array
          title: Rows
          description: By default the nation and each model area, where both have the figure.
        series:
          items:
            $ref: '#/components/schemas/SeriesChange'
          type: array
          title: Series
          description: The changed inputs that run over years, each with a summary.
        added:
          items:
            $ref: '#/components/schemas/AddedRow'
          type: array
          title: Added
          description: The figures of areas that only the later side has.
        notes:
          items:
            type: string
          type: array
          title: Notes
          description: What only one side has, and which inputs `due_to_other` takes in.
      type: object
      required:
      - set
      - from
      - to
      - scenario
      - from_scenario
      - inputs
      - inputs_changed
      - rows
      - series
      - added
      - notes
      title: Diff
    Difference:
      properties:
        sheet:
          anyOf:
          - type: string
          - type: 'null'
          title: Sheet
        row:
          anyOf:
          - type: integer
          - type: 'null'
          title: Row
          description: As a spreadsheet numbers it. In JSON, the first of `rows` is 1.
        column:
          anyOf:
          - type: string
          - type: 'null'
          title: Column
          description: The measure, label or input.
        cell:
          anyOf:
          - type: string
          - type: 'null'
          title: Cell
          description: Such as E12.
        figure:
          type: string
          title: Figure
          description: Which figure this is, in words.
        area_code:
          anyOf:
          - type: string
          - type: 'null'
          title: Area Code
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
        found:
          title: Found
          description: What the file holds.
        served:
          title: Served
          description: What the version holds. Null if it has no such figure.
      type: object
      required:
      - figure
      - found
      - served
      title: Difference
    DiffusionCalibrationBody:
      additionalProperties: false
      description: Fit a diffusion model of cars and motorcycles per head.
      properties:
        model:
          anyOf:
          - enum:
            - diffusion_1
            - diffusion_2
            - diffusion_3
            - diffusion_4
            - diffusion_5
            type: string
          - type: 'null'
          default: null
          title: Model
        history:
          description: Observations by year, in any order.
          items:
            $ref: '#/components/schemas/HistoryYear'
          maxItems: 150
          title: History
          type: array
        links:
          anyOf:
          - items:
              $ref: '#/components/schemas/SeriesLink'
            maxItems: 30
            type: array
          - type: 'null'
          default: null
          description: Factors that join the history across breaks.
          title: Links
        first_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: Leave out earlier years.
          likely:
          - 1900
          - 2200
          title: First Year
          unit: year
        last_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: Leave out later years.
          likely:
          - 1900
          - 2200
          title: Last Year
          unit: year
        future:
          anyOf:
          - items:
              $ref: '#/components/schemas/DriverYear'
            maxItems: 100
            type: array
          - type: 'null'
          default: null
          description: Drivers to project over. Years left out are interpolated.
          title: Future
        holdout_years:
          default: 3
          description: The last years, to predict from a fit without them.
          likely:
          - 1
          - 30
          maximum: 30
          minimum: 1
          title: Holdout Years
          type: integer
          unit: years
        set:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Take from this set whatever data and options are not given.
          title: Set
        version:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: 'That set''s version. Default: the current one.'
          title: Version
        as_of:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'In place of `version`: the one that was current then.'
          title: As Of
      title: DiffusionCalibrationBody
      type: object
    DistanceAtAge:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        age_years:
          description: The calendar year less the year of manufacture.
          likely:
          - 0
          - 120
          maximum: 120
          minimum: 0
          title: Age Years
          type: integer
          unit: years
        km_per_vehicle:
          description: Distance in a calendar year.
          likely:
          - 500
          - 40000.0
          maximum: 500000.0
          minimum: 1
          title: Km Per Vehicle
          type: number
          unit: km/vehicle
      required:
      - segment
      - age_years
      - km_per_vehicle
      title: DistanceAtAge
      type: object
    DistanceTrend:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        growth_pct:
          allowed:
          - -50
          - 50
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          description: Change in distance per car that age, income, costs and ownership do not explain.
          likely:
          - -3
          - 2
          title: Growth Pct
          unit: '% a year'
      required:
      - source
      - growth_pct
      title: DistanceTrend
      type: object
    District:
      additionalProperties: false
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        name:
          description: Official name.
          maxLength: 4000
          minLength: 1
          title: Name
          type: string
      required:
      - district_code
      - name
      title: District
      type: object
    DistrictAdultShare:
      additionalProperties: false
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        adult_share:
          description: Share of people aged 15+.
          likely:
          - 0.7
          - 0.95
          maximum: 1
          minimum: 0.3
          title: Adult Share
          type: number
          unit: fraction
      required:
      - district_code
      - year
      - adult_share
      title: DistrictAdultShare
      type: object
    DistrictCentre:
      additionalProperties: false
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        latitude:
          description: Negative in the south.
          likely:
          - -48
          - -34
          maximum: 85
          minimum: -85
          title: Latitude
          type: number
          unit: degrees
        longitude:
          description: Negative in the west, as for the Chatham Islands.
          likely:
          - -180
          - 180
          maximum: 180
          minimum: -180
          title: Longitude
          type: number
          unit: degrees
      required:
      - district_code
      - latitude
      - longitude
      title: DistrictCentre
      type: object
    DistrictEstimate:
      additionalProperties: false
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          description: Resident population at 30 June.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
      required:
      - district_code
      - year
      - population
      title: DistrictEstimate
      type: object
    DistrictHouseholds:
      additionalProperties: false
      description: Only the shares within the sizes, and within the incomes, are used.
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        year:
          description: The census year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        size_1:
          description: Households of one person.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Size 1
          type: integer
          unit: households
        size_2:
          description: Of two.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Size 2
          type: integer
          unit: households
        size_3:
          description: Of three.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Size 3
          type: integer
          unit: households
        size_4:
          description: Of four.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Size 4
          type: integer
          unit: households
        size_5_plus:
          description: Of five or more.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Size 5 Plus
          type: integer
          unit: households
        income_1:
          description: Households in the country's poorest fifth.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Income 1
          type: integer
          unit: households
        income_2:
          description: In the second fifth.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Income 2
          type: integer
          unit: households
        income_3:
          description: In the third.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Income 3
          type: integer
          unit: households
        income_4:
          description: In the fourth.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Income 4
          type: integer
          unit: households
        income_5:
          description: In the richest.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Income 5
          type: integer
          unit: households
        density:
          description: The density of its typical household's zone.
          likely:
          - 0
          - 20000.0
          maximum: 1000000.0
          minimum: 0
          title: Density
          type: number
          unit: people/km2
      required:
      - district_code
      - year
      - size_1
      - size_2
      - size_3
      - size_4
      - size_5_plus
      - income_1
      - income_2
      - income_3
      - income_4
      - income_5
      - density
      title: DistrictHouseholds
      type: object
    DistrictInRegion:
      additionalProperties: false
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        region_code:
          description: 'Stats NZ region code: two digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{2}$
          title: Region Code
          type: string
        population_share:
          description: Share of the district's people who live in the region.
          likely:
          - 1.0e-09
          - 1
          maximum: 1
          minimum: 1.0e-09
          title: Population Share
          type: number
          unit: fraction
      required:
      - district_code
      - region_code
      - population_share
      title: DistrictInRegion
      type: object
    DraftDescription:
      additionalProperties: false
      description: What a reviewer is told about a draft. Whatever is left out stays as it was.
      properties:
        name:
          anyOf:
          - maxLength: 100
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: A few words that tell drafts apart.
          title: Name
        reason:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Why the change is proposed. It is the version's note by default.
          title: Reason
      title: DraftDescription
      type: object
    DraftList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/DraftRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: DraftList
    DraftRow:
      properties:
        id:
          type: string
          title: Id
        set:
          type: string
          title: Set
        title:
          type: string
          title: Title
        base_version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Base Version
          description: The set's newest version when the draft began; null for a new set.
        content_hash:
          type: string
          title: Content Hash
        editors:
          items:
            type: string
          type: array
          title: Editors
        approved_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Approved By
        created_at:
          type: string
          format: date-time
          title: Created At
        updated_at:
          type: string
          format: date-time
          title: Updated At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the change is proposed.
        status:
          type: string
          enum:
          - open
          - sent_back
          - approved
          title: Status
          description: The verdict of the last review. Any change makes a draft open again.
        sent_back_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back By
        sent_back_comment:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back Comment
      type: object
      required:
      - id
      - set
      - title
      - base_version
      - content_hash
      - editors
      - approved_by
      - created_at
      - updated_at
      - name
      - reason
      - status
      - sent_back_by
      - sent_back_comment
      title: DraftRow
    DraftWithDocument:
      properties:
        id:
          type: string
          title: Id
        set:
          type: string
          title: Set
        title:
          type: string
          title: Title
        base_version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Base Version
          description: The set's newest version when the draft began; null for a new set.
        content_hash:
          type: string
          title: Content Hash
        editors:
          items:
            type: string
          type: array
          title: Editors
        approved_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Approved By
        created_at:
          type: string
          format: date-time
          title: Created At
        updated_at:
          type: string
          format: date-time
          title: Updated At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the change is proposed.
        status:
          type: string
          enum:
          - open
          - sent_back
          - approved
          title: Status
          description: The verdict of the last review. Any change makes a draft open again.
        sent_back_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back By
        sent_back_comment:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back Comment
        warnings:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Warnings
          description: Inputs that are allowed but unlikely, and how a file was read.
        document:
          additionalProperties: true
          type: object
          title: Document
          description: The set document.
        events:
          items:
            $ref: '#/components/schemas/EventRow'
          type: array
          title: Events
          description: What has been done to it, oldest first, with reviewers' comments.
      type: object
      required:
      - id
      - set
      - title
      - base_version
      - content_hash
      - editors
      - approved_by
      - created_at
      - updated_at
      - name
      - reason
      - status
      - sent_back_by
      - sent_back_comment
      - warnings
      - document
      - events
      title: DraftWithDocument
    DriverYear:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        gdp_per_capita:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Real GDP per person, in any one unit.
          likely:
          - 1
          - 1000000.0
          title: Gdp Per Capita
          unit: constant prices
        car_price_index:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Real car prices.
          likely:
          - 10
          - 2000
          title: Car Price Index
          unit: index
        fuel_price_index:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Real petrol price.
          likely:
          - 10
          - 2000
          title: Fuel Price Index
          unit: index
        adult_share:
          anyOf:
          - maximum: 1
            minimum: 0.3
            type: number
          - type: 'null'
          default: null
          description: Share of people aged 15+.
          likely:
          - 0.6
          - 0.92
          title: Adult Share
          unit: fraction
      required:
      - year
      title: DriverYear
      type: object
    EarlierCensusDistrict:
      additionalProperties: false
      description: A census before the base year, on today's boundaries, with the official estimates for that year.
      properties:
        district_code:
          description: 'Stats NZ territorial authority code: three digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{3}$
          title: District Code
          type: string
        population:
          description: Census usually resident population.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
        households:
          description: All households, whether or not they stated a number.
          likely:
          - 50
          - 2000000.0
          maximum: 1000000000.0
          minimum: 1
          title: Households
          type: integer
          unit: households
        households_0:
          description: Households with no motor vehicle.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 0
          type: integer
          unit: households
        households_1:
          description: Households with one.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 1
          type: integer
          unit: households
        households_2:
          description: Households with two.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 2
          type: integer
          unit: households
        households_3_plus:
          description: Households with three or more.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Households 3 Plus
          type: integer
          unit: households
        year:
          description: The census year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        estimated_population:
          description: Resident population at 30 June.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Estimated Population
          type: integer
          unit: people
        adult_share:
          description: Share of people aged 15+.
          likely:
          - 0.7
          - 0.95
          maximum: 1
          minimum: 0.3
          title: Adult Share
          type: number
          unit: fraction
      required:
      - district_code
      - population
      - households
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - year
      - estimated_population
      - adult_share
      title: EarlierCensusDistrict
      type: object
    Emissions:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        petrol_kg_per_litre:
          description: CO2e from petrol.
          likely:
          - 2
          - 3
          maximum: 10
          minimum: 0
          title: Petrol Kg Per Litre
          type: number
          unit: kg/litre
        diesel_kg_per_litre:
          description: CO2e from diesel.
          likely:
          - 2.3
          - 3.3
          maximum: 10
          minimum: 0
          title: Diesel Kg Per Litre
          type: number
          unit: kg/litre
        electricity_kg_per_kwh:
          default: 0.0
          description: CO2e from generation.
          likely:
          - 0
          - 0.3
          maximum: 2
          minimum: 0
          title: Electricity Kg Per Kwh
          type: number
          unit: kg/kWh
      required:
      - source
      - petrol_kg_per_litre
      - diesel_kg_per_litre
      title: Emissions
      type: object
    EntryAge:
      additionalProperties: false
      properties:
        origin:
          description: new if first registered in New Zealand, or used_import.
          enum:
          - new
          - used_import
          title: Origin
          type: string
        age_years:
          description: The calendar year less the year of manufacture.
          likely:
          - 0
          - 120
          maximum: 120
          minimum: 0
          title: Age Years
          type: integer
          unit: years
        vehicles:
          description: Entries of this age. Only the proportions within an origin matter.
          likely:
          - 0
          - 6000000.0
          maximum: 2000000000.0
          minimum: 0
          title: Vehicles
          type: integer
          unit: vehicles
      required:
      - origin
      - age_years
      - vehicles
      title: EntryAge
      type: object
    EntryShares:
      additionalProperties: false
      description: Each fuel's share applies to the entries left by the fuels before it, so the shares can never pass 100%.
      properties:
        used_import_share_pct:
          allowed:
          - 0
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Used imports among entries.
          likely:
          - 0
          - 100
          title: Used Import Share Pct
          unit: '%'
        electric_share_pct:
          allowed:
          - 0
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Battery electric vehicles among entries.
          likely:
          - 0
          - 100
          title: Electric Share Pct
          unit: '%'
        diesel_share_pct:
          allowed:
          - 0
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Diesels among entries that are not electric.
          likely:
          - 0
          - 100
          title: Diesel Share Pct
          unit: '%'
        hybrid_share_pct:
          allowed:
          - 0
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Hybrids, plug-in or not, among entries with a petrol engine.
          likely:
          - 0
          - 100
          title: Hybrid Share Pct
          unit: '%'
        reason:
          description: Where these shares come from.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: EntryShares
      type: object
    Estimate:
      properties:
        estimate:
          type: number
          title: Estimate
          description: The fitted value.
        std_error:
          anyOf:
          - type: number
          - type: 'null'
          title: Std Error
          description: Its standard error; null where it is fixed or at a bound.
      type: object
      required:
      - estimate
      title: Estimate
    EventList:
      properties:
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
          description: The address of the next, older page, or null on the last.
        rows:
          items:
            $ref: '#/components/schemas/EventRow'
          type: array
          title: Rows
      type: object
      required:
      - next
      - rows
      title: EventList
    EventRow:
      properties:
        id:
          type: integer
          title: Id
        occurred_at:
          type: string
          format: date-time
          title: Occurred At
        actor:
          type: string
          title: Actor
        action:
          type: string
          title: Action
        set:
          anyOf:
          - type: string
          - type: 'null'
          title: Set
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        details:
          additionalProperties: true
          type: object
          title: Details
        previous_hash:
          type: string
          title: Previous Hash
        hash:
          type: string
          title: Hash
          description: Covers this event and, through `previous_hash`, every one before it.
      type: object
      required:
      - id
      - occurred_at
      - actor
      - action
      - set
      - version
      - details
      - previous_hash
      - hash
      title: EventRow
    ExitsAtAge:
      additionalProperties: false
      properties:
        origin:
          default: new
          description: new if first registered in New Zealand, or used_import.
          enum:
          - new
          - used_import
          title: Origin
          type: string
        age_years:
          description: The calendar year less the year of manufacture.
          likely:
          - 0
          - 120
          maximum: 120
          minimum: 0
          title: Age Years
          type: integer
          unit: years
        vehicles:
          description: Vehicles at the start of the year.
          likely:
          - 1
          - 6000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Vehicles
          type: integer
          unit: vehicles
        scrapped:
          description: Those of them that left during the year.
          likely:
          - 0
          - 6000000.0
          maximum: 2000000000.0
          minimum: 0
          title: Scrapped
          type: integer
          unit: vehicles
      required:
      - age_years
      - vehicles
      - scrapped
      title: ExitsAtAge
      type: object
    ExplainedRevisionList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/ExplainedRevisionRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: ExplainedRevisionList
    ExplainedRevisionRow:
      properties:
        set:
          type: string
          title: Set
        version:
          type: integer
          title: Version
        status:
          type: string
          title: Status
        published_at:
          type: string
          format: date-time
          title: Published At
        note:
          type: string
          title: Note
        scenario:
          type: string
          title: Scenario
        area_code:
          type: string
          title: Area Code
        year:
          type: integer
          title: Year
        measure:
          type: string
          title: Measure
        value:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Value
          description: Null where a version does not have this figure.
        change:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Change
          description: From the value in `from_version`.
        from_version:
          anyOf:
          - type: integer
          - type: 'null'
          title: From Version
          description: The version that it replaced, or the last before that has the figure.
        due_to_population:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Due To Population
        due_to_gdp:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Due To Gdp
        due_to_prices:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Due To Prices
        due_to_parameters:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Due To Parameters
        due_to_other:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Due To Other
        due_to_area_levers:
          anyOf:
          - type: integer
          - type: number
          - type: 'null'
          title: Due To Area Levers
      type: object
      required:
      - set
      - version
      - status
      - published_at
      - note
      - scenario
      - area_code
      - year
      - measure
      - value
      - change
      - from_version
      title: ExplainedRevisionRow
    Failure:
      properties:
        model:
          type: string
          title: Model
          description: The model.
        origin:
          anyOf:
          - type: integer
          - type: 'null'
          title: Origin
          description: The origin; null if the model could not be tried at all.
        reason:
          type: string
          title: Reason
          description: Why it made no forecast.
      type: object
      required:
      - model
      - origin
      - reason
      title: Failure
    Finding:
      properties:
        message:
          type: string
          title: Message
        field:
          anyOf:
          - type: string
          - type: 'null'
          title: Field
        sheet:
          anyOf:
          - type: string
          - type: 'null'
          title: Sheet
        row:
          anyOf:
          - type: integer
          - type: 'null'
          title: Row
        column:
          anyOf:
          - type: string
          - type: 'null'
          title: Column
        choices:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Choices
        severity:
          anyOf:
          - type: string
          - type: 'null'
          title: Severity
      type: object
      required:
      - message
      title: Finding
      description: 'One error or warning, and where it is: a field of a document, or a cell of a file.'
    FitForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedFitRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: FitForecast
    FittedModel:
      additionalProperties: false
      properties:
        name:
          description: The model's name in the registry.
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: Name
          type: string
        parameters:
          description: The model's parameters, by name.
          maxProperties: 30
          patternProperties:
            ^[a-z0-9][a-z0-9_-]{0,39}$:
              $ref: '#/components/schemas/Parameter'
          title: Parameters
          type: object
        source:
          description: The calibration or publication that gave each `source_estimate`.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        first_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: The first year that the source fitted.
          likely:
          - 1900
          - 2200
          title: First Year
          unit: year
        last_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: The last year that it fitted. Parameters that describe that year are restated for the last one observed.
          likely:
          - 1900
          - 2200
          title: Last Year
          unit: year
      required:
      - name
      - source
      title: FittedModel
      type: object
    FleetByAgeForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedFleetByAgeRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: FleetByAgeForecast
    FleetByFuelForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedFleetByFuelRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: FleetByFuelForecast
    FleetByOriginForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedFleetByOriginRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: FleetByOriginForecast
    FleetBySegmentForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedFleetBySegmentRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: FleetBySegmentForecast
    FleetByUseForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedFleetByUseRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: FleetByUseForecast
    FleetForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedFleetRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: FleetForecast
    FleetPart:
      additionalProperties: false
      properties:
        fleet_stock:
          $ref: '#/components/schemas/Table_Vintage_'
          description: The base year's vehicles by year of manufacture.
        fleet_fuels:
          anyOf:
          - $ref: '#/components/schemas/Table_FuelStock_'
          - type: 'null'
          default: null
          description: Those of them that are not plain petrol vehicles.
        fleet_flows:
          anyOf:
          - $ref: '#/components/schemas/Table_BaseFlow_'
          - type: 'null'
          default: null
          description: The base year's entries and exits, served as given.
        entry_ages:
          $ref: '#/components/schemas/Table_EntryAge_'
          description: How old vehicles are when they enter.
        business_shares:
          anyOf:
          - $ref: '#/components/schemas/Table_BusinessShare_'
          - type: 'null'
          default: null
          description: Business ownership by age, interpolated. Without it there is no private/business split.
        observed_exits:
          anyOf:
          - $ref: '#/components/schemas/Table_ExitsAtAge_'
          - type: 'null'
          default: null
          description: A year's exits by age, for calibrating `scrappage`. The forecast does not read them.
        scrappage:
          $ref: '#/components/schemas/Scrappage'
          description: Scrappage by age in the base year.
        scrappage_drivers:
          $ref: '#/components/schemas/ScrappageDrivers'
          description: How scrappage changes.
        entries:
          $ref: '#/components/schemas/EntryShares'
          description: The mix of cars entering the fleet. A share left out is zero.
        light_commercial:
          anyOf:
          - $ref: '#/components/schemas/LightCommercial'
          - type: 'null'
          default: null
          description: Vans and utes, as a segment beside cars.
        switching:
          anyOf:
          - $ref: '#/components/schemas/Switching'
          - type: 'null'
          default: null
          description: Gives the fuel mix of entries in place of stated shares.
        scenario_entries:
          anyOf:
          - maxProperties: 12
            patternProperties:
              ^[a-z0-9][a-z0-9_-]{0,39}$:
                $ref: '#/components/schemas/ScenarioEntries'
            type: object
          - type: 'null'
          default: null
          description: Shares of entries that differ in a scenario, by its name.
          title: Scenario Entries
      required:
      - fleet_stock
      - entry_ages
      - scrappage
      - scrappage_drivers
      - entries
      title: FleetPart
      type: object
    ForecastRow:
      properties:
        model:
          type: string
          title: Model
          description: The model.
        drivers:
          type: string
          title: Drivers
          description: true, extrapolated or assumed.
        origin:
          type: integer
          title: Origin
          description: The last year fitted.
        year:
          type: integer
          title: Year
          description: The year forecast.
        observed:
          type: number
          title: Observed
          description: What happened.
          unit: cars/person
        forecast:
          type: number
          title: Forecast
          description: The central forecast.
          unit: cars/person
        p05:
          anyOf:
          - type: number
          - type: 'null'
          title: P05
          description: The band's lower edge.
          unit: cars/person
        p95:
          anyOf:
          - type: number
          - type: 'null'
          title: P95
          description: The band's upper edge.
          unit: cars/person
      type: object
      required:
      - model
      - drivers
      - origin
      - year
      - observed
      - forecast
      - p05
      - p95
      title: ForecastRow
    FuelEconomy:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        fuel:
          description: petrol, diesel, hybrid or electric.
          enum:
          - petrol
          - diesel
          - hybrid
          - electric
          title: Fuel
          type: string
        year_of_manufacture:
          description: Year of manufacture.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year Of Manufacture
          type: integer
          unit: year
        litres_per_100_km:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Diesel for a diesel vehicle; otherwise petrol.
          likely:
          - 1
          - 20
          title: Litres Per 100 Km
          unit: litres/100 km
        kwh_per_100_km:
          anyOf:
          - maximum: 200
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Electricity from the grid.
          likely:
          - 0.5
          - 40
          title: Kwh Per 100 Km
          unit: kWh/100 km
      required:
      - segment
      - fuel
      - year_of_manufacture
      title: FuelEconomy
      type: object
    FuelStock:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        fuel:
          description: diesel, hybrid or electric.
          enum:
          - diesel
          - hybrid
          - electric
          title: Fuel
          type: string
        vehicles:
          description: Vehicles at the end of the base year.
          likely:
          - 0
          - 6000000.0
          maximum: 2000000000.0
          minimum: 0
          title: Vehicles
          type: integer
          unit: vehicles
        halving_years:
          anyOf:
          - maximum: 100
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          description: 'The fuel''s share halves with each this many years of age. Default: the same share at every age.'
          likely:
          - 1
          - 30
          title: Halving Years
          unit: years
      required:
      - segment
      - fuel
      - vehicles
      title: FuelStock
      type: object
    FutureYear:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        households:
          anyOf:
          - maximum: 10000000000.0
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: All households, to give counts.
          likely:
          - 0
          - 10000000000.0
          title: Households
          unit: households
      required:
      - year
      title: FutureYear
      type: object
    GrowthResponse:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        coefficient:
          description: Added to each logit, times the log of the growth in an area's adults.
          likely:
          - -0.5
          - 0
          maximum: 2
          minimum: -2
          title: Coefficient
          type: number
          unit: logit per log unit
      required:
      - source
      - coefficient
      title: GrowthResponse
      type: object
    HindcastForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedHindcastRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: HindcastForecast
    HistoryCheck:
      properties:
        intact:
          type: boolean
          title: Intact
        faults:
          items:
            type: string
          type: array
          title: Faults
          description: Each names the row that is wrong.
        known_damage:
          items:
            type: string
          type: array
          title: Known Damage
          description: Faults that were accepted when a damaged archive was imported.
          default: []
        head:
          type: string
          title: Head
          description: The newest event's hash. Keep it, and send it as `head` next time.
        rows:
          additionalProperties:
            type: integer
          type: object
          title: Rows
          description: How many rows of each kind were checked.
      type: object
      required:
      - intact
      - faults
      - head
      - rows
      title: HistoryCheck
    HistoryYear:
      additionalProperties: false
      description: Observations may run past the base year. They then take the place of the scenarios and the model.
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        gdp_per_capita:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Real GDP per person, in any one unit.
          likely:
          - 1
          - 1000000.0
          title: Gdp Per Capita
          unit: constant prices
        car_price_index:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Real car prices.
          likely:
          - 10
          - 2000
          title: Car Price Index
          unit: index
        fuel_price_index:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Real petrol price.
          likely:
          - 10
          - 2000
          title: Fuel Price Index
          unit: index
        adult_share:
          anyOf:
          - maximum: 1
            minimum: 0.3
            type: number
          - type: 'null'
          default: null
          description: Share of people aged 15+.
          likely:
          - 0.6
          - 0.92
          title: Adult Share
          unit: fraction
        cars_per_capita:
          anyOf:
          - maximum: 2
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Cars per person.
          likely:
          - 0.1
          - 0.9
          title: Cars Per Capita
          unit: cars/person
        motorcycles_per_capita:
          anyOf:
          - maximum: 1
            minimum: 1.0e-05
            type: number
          - type: 'null'
          default: null
          description: Motorcycles per person.
          likely:
          - 0.005
          - 0.7
          title: Motorcycles Per Capita
          unit: motorcycles/person
      required:
      - year
      title: HistoryYear
      type: object
    Holding:
      additionalProperties: false
      properties:
        sex:
          description: female or male.
          enum:
          - female
          - male
          title: Sex
          type: string
        age_from:
          description: The row holds from this age until the next one named.
          likely:
          - 15
          - 100
          maximum: 100
          minimum: 15
          title: Age From
          type: integer
          unit: years
        holding_rate:
          description: Share of people who hold a licence.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Holding Rate
          type: number
          unit: fraction
      required:
      - sex
      - age_from
      - holding_rate
      title: Holding
      type: object
    HouseholdLogitRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: household_logit
            type: string
          - type: 'null'
          default: null
          title: Model
        households:
          description: A row a household.
          items:
            $ref: '#/components/schemas/SurveyHousehold'
          maxItems: 200000
          minItems: 1
          title: Households
          type: array
        estimated_on:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The survey, its country and its year. A set needs this.
          title: Estimated On
        form:
          default: rr394
          description: rr394 is eq 7.2; art has no saturation; wtsm has two levels.
          enum:
          - rr394
          - art
          - wtsm
          title: Form
          type: string
        income_form:
          default: log
          description: Income enters in units of 10,000, or as the log of that.
          enum:
          - log
          - linear
          title: Income Form
          type: string
        saturation_by:
          anyOf:
          - enum:
            - none
            - level
            - household_type
            - area_type
            - both
            type: string
          - type: 'null'
          default: null
          description: 'What saturation varies by. Default: as in the form.'
          title: Saturation By
        extra_terms:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Terms to add to the form's, such as adults,children.
          title: Extra Terms
        holdout_pct:
          default: 0.0
          description: Share of the rows to leave out and score.
          likely:
          - 0
          - 90
          maximum: 90
          minimum: 0
          title: Holdout Pct
          type: number
          unit: '%'
      title: HouseholdLogitRequestBody
      type: object
    HouseholdMarginsRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: household_margins
            type: string
          - type: 'null'
          default: null
          title: Model
        zones:
          description: A row for each zone.
          items:
            $ref: '#/components/schemas/MarginZone'
          maxItems: 20000
          minItems: 1
          title: Zones
          type: array
        estimated_on:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The census and its country, for a set to repeat.
          title: Estimated On
        year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: 'The census to fit, if the table has several. Default: the latest.'
          likely:
          - 1900
          - 2200
          title: Year
          unit: year
        size_income_tie:
          anyOf:
          - maximum: 4
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'How strongly size and income go together. Default: estimated.'
          likely:
          - 0
          - 4
          title: Size Income Tie
          unit: log odds
      title: HouseholdMarginsRequestBody
      type: object
    HouseholdModelPart:
      additionalProperties: false
      description: RR394's three saturating logits (eqs 7.1 and 7.2). It shapes allocations and never moves a control total.
      properties:
        estimated_on:
          description: The survey, country and year behind the coefficients. Every allocation repeats it.
          maxLength: 4000
          minLength: 1
          title: Estimated On
          type: string
        income_form:
          default: log
          description: Income enters in units of 10,000, or as the log of that.
          enum:
          - log
          - linear
          title: Income Form
          type: string
        default_area_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: The area type of a zone that names none.
          title: Default Area Type
        household_coefficients:
          $ref: '#/components/schemas/Table_Coefficient_'
          description: The terms of the three utilities.
        household_saturations:
          anyOf:
          - $ref: '#/components/schemas/Table_SaturationLevel_'
          - type: 'null'
          default: null
          description: Without it, saturation is 1.
        household_sample:
          $ref: '#/components/schemas/Table_SampleHousehold_'
          description: Typical households, to be reweighted to each zone.
      required:
      - estimated_on
      - household_coefficients
      - household_sample
      title: HouseholdModelPart
      type: object
    HouseholdProjection:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          description: The resident population that the projection assumes.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
        households:
          description: All households.
          likely:
          - 1
          - 5000000.0
          maximum: 1000000000.0
          minimum: 1
          title: Households
          type: integer
          unit: households
        family_households:
          description: Households that hold one or more families.
          likely:
          - 0
          - 5000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Family Households
          type: integer
          unit: households
        other_multi_person_households:
          description: Households of several people who are not a family.
          likely:
          - 0
          - 5000000.0
          maximum: 1000000000.0
          minimum: 0
          title: Other Multi Person Households
          type: integer
          unit: households
        one_person_households:
          description: People who live alone.
          likely:
          - 0
          - 5000000.0
          maximum: 1000000000.0
          minimum: 0
          title: One Person Households
          type: integer
          unit: households
      required:
      - year
      - population
      - households
      - family_households
      - other_multi_person_households
      - one_person_households
      title: HouseholdProjection
      type: object
    Households:
      additionalProperties: false
      properties:
        household_projections:
          anyOf:
          - $ref: '#/components/schemas/Table_HouseholdProjection_'
          - type: 'null'
          default: null
          description: The nation's households by type, from the base year on. They set the number in the base year and the
            size after it. Without them, the number comes from the census.
        size_growth_pct:
          allowed:
          - -5
          - 5
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Growth in people per household, nationally. If given, it overrides the sizes in household_projections.
          likely:
          - -1
          - 0.5
          title: Size Growth Pct
          unit: '% a year'
        size_reason:
          description: Why household size is expected to move so.
          maxLength: 4000
          minLength: 1
          title: Size Reason
          type: string
        vehicles_in_3_plus:
          description: Mean vehicles in a household that has three or more.
          likely:
          - 3.2
          - 3.9
          maximum: 6
          minimum: 3
          title: Vehicles In 3 Plus
          type: number
          unit: vehicles/household
        vehicles_in_3_plus_reason:
          description: The evidence for that mean.
          maxLength: 4000
          minLength: 1
          title: Vehicles In 3 Plus Reason
          type: string
        class_curves:
          $ref: '#/components/schemas/ClassCurves'
          description: How households move between vehicle classes.
      required:
      - size_reason
      - vehicles_in_3_plus
      - vehicles_in_3_plus_reason
      - class_curves
      title: Households
      type: object
    Identification:
      properties:
        genuine:
          type: boolean
          title: Genuine
          description: True if figures were checked, and every one is as it was served.
          default: false
        summary:
          type: string
          title: Summary
          description: The verdict, in a few sentences.
          default: ''
        set:
          anyOf:
          - type: string
          - type: 'null'
          title: Set
          description: Null if the file could not be tied to a version.
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        content_hash:
          anyOf:
          - type: string
          - type: 'null'
          title: Content Hash
        status:
          anyOf:
          - type: string
            enum:
            - current
            - superseded
            - withdrawn
          - type: 'null'
          title: Status
        withdrawn:
          type: boolean
          title: Withdrawn
          description: True if any figure is from a withdrawn version.
          default: false
        withdrawal_reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Withdrawal Reason
        superseded:
          type: boolean
          title: Superseded
          description: True if the version stands, but a later one is current.
          default: false
        current_version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Current Version
        also_versions:
          items:
            type: string
          type: array
          title: Also Versions
          description: Other versions that have the same figures, in words.
          default: []
        tables:
          items:
            type: string
          type: array
          title: Tables
          description: The version's tables that the figures are from.
          default: []
        scenarios:
          items:
            type: string
          type: array
          title: Scenarios
          default: []
        area_code:
          anyOf:
          - type: string
          - type: 'null'
          title: Area Code
          description: The area of the last row, for following one of its figures.
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
          description: The year of that row.
        checked:
          type: integer
          title: Checked
          description: How many figures were compared.
          default: 0
        rounded:
          type: integer
          title: Rounded
          description: How many of them agree only to the digits that the file keeps.
          default: 0
        differences:
          items:
            $ref: '#/components/schemas/Difference'
          type: array
          title: Differences
          description: The first 1,000.
          default: []
        differences_count:
          type: integer
          title: Differences Count
          default: 0
        unchecked:
          items:
            type: string
          type: array
          title: Unchecked
          description: What the file holds that could not be compared with anything.
          default: []
        notes:
          items:
            type: string
          type: array
          title: Notes
          description: What was inferred, such as the year that growth is measured from.
          default: []
        file_hash:
          type: string
          title: File Hash
          description: SHA-256 of the file, by which its receipts can be found.
          default: ''
        has_receipt:
          type: boolean
          title: Has Receipt
          description: True if a receipt shows that these very bytes were served.
          default: false
      type: object
      title: Identification
    IncomeBand:
      additionalProperties: false
      properties:
        income_from:
          description: The band's floor. It ends where the next begins.
          likely:
          - 0
          - 1000000000000.0
          maximum: 1000000000000.0
          minimum: 0
          title: Income From
          type: number
          unit: any currency
        households:
          description: Households in the band, or their share.
          likely:
          - 0
          - 1000000000000.0
          maximum: 1000000000000.0
          minimum: 0
          title: Households
          type: number
          unit: households
        vehicles_per_household:
          anyOf:
          - maximum: 20
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The band's mean.
          likely:
          - 0
          - 20
          title: Vehicles Per Household
          unit: vehicles/household
      required:
      - income_from
      - households
      title: IncomeBand
      type: object
    IncomeForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedIncomeRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: IncomeForecast
    IncomeGroup:
      additionalProperties: false
      properties:
        income_group:
          description: 1 is the poorest fifth of the country's households.
          likely:
          - 1
          - 5
          maximum: 5
          minimum: 1
          title: Income Group
          type: integer
          unit: number
        income:
          description: The group's median household income.
          likely:
          - 5000.0
          - 1000000.0
          maximum: 100000000.0
          minimum: 1000.0
          title: Income
          type: number
          unit: NZD a year
      required:
      - income_group
      - income
      title: IncomeGroup
      type: object
    IncomeResponse:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        elasticity:
          description: Distance per vehicle with GDP per person.
          likely:
          - 0
          - 0.5
          maximum: 2
          minimum: -1
          title: Elasticity
          type: number
          unit: elasticity
      required:
      - source
      - elasticity
      title: IncomeResponse
      type: object
    IncomeShiftRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: income_shift
            type: string
          - type: 'null'
          default: null
          title: Model
        bands:
          description: The base year's bands.
          items:
            $ref: '#/components/schemas/IncomeBand'
          maxItems: 200
          minItems: 2
          title: Bands
          type: array
        growth_pct:
          description: Growth in real income over the whole period.
          likely:
          - -90
          - 1000
          maximum: 1000
          minimum: -90
          title: Growth Pct
          type: number
          unit: '%'
      title: IncomeShiftRequestBody
      type: object
    InputChange:
      properties:
        field:
          type: string
          title: Field
        row:
          anyOf:
          - type: string
          - type: 'null'
          title: Row
        before:
          title: Before
        after:
          title: After
      type: object
      required:
      - field
      - row
      - before
      - after
      title: InputChange
      description: '`row` names a table''s row by its key. A side that lacks the value, row or table has None.'
    InputForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedInputRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: InputForecast
    LabelledFigures:
      additionalProperties: false
      description: As a served row has them, so that one can be edited and sent back.
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          anyOf:
          - maximum: 10000000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Resident population.
          likely:
          - 1
          - 10000000000.0
          title: Population
          unit: people
        cars:
          anyOf:
          - maximum: 10000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Registered cars.
          likely:
          - 0
          - 10000000000.0
          title: Cars
          unit: cars
        cars_per_capita:
          anyOf:
          - maximum: 10
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Cars per person.
          likely:
          - 0
          - 10
          title: Cars Per Capita
          unit: cars/person
        households:
          anyOf:
          - maximum: 10000000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Households.
          likely:
          - 1
          - 10000000000.0
          title: Households
          unit: households
        households_0:
          anyOf:
          - maximum: 10000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households with no motor vehicle.
          likely:
          - 0
          - 10000000000.0
          title: Households 0
          unit: households
        households_1:
          anyOf:
          - maximum: 10000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households with one.
          likely:
          - 0
          - 10000000000.0
          title: Households 1
          unit: households
        households_2:
          anyOf:
          - maximum: 10000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households with two.
          likely:
          - 0
          - 10000000000.0
          title: Households 2
          unit: households
        households_3_plus:
          anyOf:
          - maximum: 10000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households with three or more.
          likely:
          - 0
          - 10000000000.0
          title: Households 3 Plus
          unit: households
        household_vehicles:
          anyOf:
          - maximum: 10000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Vehicles as the census counts them.
          likely:
          - 0
          - 10000000000.0
          title: Household Vehicles
          unit: vehicles
        vehicles_per_household:
          anyOf:
          - maximum: 20
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Their mean.
          likely:
          - 0
          - 20
          title: Vehicles Per Household
          unit: vehicles/household
        area_code:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: If given, it must be the model that is being checked.
          title: Area Code
        area_name:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: If it names another model's area, the row is refused.
          title: Area Name
        model:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Likewise.
          title: Model
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Used where the request names none.
          title: Scenario
        set:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Likewise.
          title: Set
        version:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          default: null
          description: Likewise.
          title: Version
        content_hash:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: A warning is given if it is not the version's.
          title: Content Hash
        household_size:
          anyOf:
          - type: string
          - type: integer
          - type: number
          - type: 'null'
          default: null
          description: Rows by size are added up.
          title: Household Size
        income_group:
          anyOf:
          - type: string
          - type: integer
          - type: 'null'
          default: null
          description: Rows by income are added up.
          title: Income Group
      required:
      - year
      title: LabelledFigures
      type: object
    Levers:
      additionalProperties: false
      description: Money is in the base year's dollars.
      properties:
        petrol_excise_cents_per_litre:
          allowed:
          - 0
          - 1000
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Excise duty on petrol, without GST.
          likely:
          - 0
          - 200
          title: Petrol Excise Cents Per Litre
          unit: cents/litre
        diesel_excise_cents_per_litre:
          allowed:
          - 0
          - 1000
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Excise duty on diesel, without GST.
          likely:
          - 0
          - 200
          title: Diesel Excise Cents Per Litre
          unit: cents/litre
        petrol_ruc_nzd_per_1000_km:
          allowed:
          - 0
          - 2000
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Road user charge on petrol vehicles, with GST.
          likely:
          - 0
          - 200
          title: Petrol Ruc Nzd Per 1000 Km
          unit: NZD/1000 km
        diesel_ruc_nzd_per_1000_km:
          allowed:
          - 0
          - 2000
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Road user charge on diesel vehicles, with GST.
          likely:
          - 0
          - 200
          title: Diesel Ruc Nzd Per 1000 Km
          unit: NZD/1000 km
        hybrid_ruc_nzd_per_1000_km:
          allowed:
          - 0
          - 2000
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Road user charge on hybrids, with GST.
          likely:
          - 0
          - 200
          title: Hybrid Ruc Nzd Per 1000 Km
          unit: NZD/1000 km
        electric_ruc_nzd_per_1000_km:
          allowed:
          - 0
          - 2000
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Road user charge on electric vehicles, with GST.
          likely:
          - 0
          - 200
          title: Electric Ruc Nzd Per 1000 Km
          unit: NZD/1000 km
        efficiency_gain_pct:
          allowed:
          - -20
          - 50
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Fall in energy per km from one year of manufacture to the next.
          likely:
          - -2
          - 6
          title: Efficiency Gain Pct
          unit: '% a year'
        electricity_price_growth_pct:
          allowed:
          - -50
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Growth in the real price of charging.
          likely:
          - -5
          - 10
          title: Electricity Price Growth Pct
          unit: '% a year'
        public_transport_growth_pct:
          allowed:
          - -50
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: Growth in public transport service per person.
          likely:
          - -5
          - 15
          title: Public Transport Growth Pct
          unit: '% a year'
        fuel_supply_million_litres:
          allowed:
          - 1
          - 1000000000.0
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: The most petrol and diesel that all segments together can buy.
          likely:
          - 500
          - 1000000000.0
          title: Fuel Supply Million Litres
          unit: million litres
        reason:
          description: The policy that these values stand for.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: Levers
      type: object
    LicenceAgeForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedLicenceAgeRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: LicenceAgeForecast
    LicenceCohortsRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: licence_cohorts
            type: string
          - type: 'null'
          default: null
          title: Model
        holding:
          description: Observed holding.
          items:
            $ref: '#/components/schemas/ObservedHolding'
          maxItems: 20000
          minItems: 1
          title: Holding
          type: array
        saturation:
          default: 0.98
          description: The share of a cohort that could ever hold a licence.
          likely:
          - 0.9
          - 1
          maximum: 1
          minimum: 0.3
          title: Saturation
          type: number
          unit: fraction
        last_entry_age:
          default: 40
          description: Nobody gets a first licence after this age.
          likely:
          - 15
          - 80
          maximum: 80
          minimum: 15
          title: Last Entry Age
          type: integer
          unit: years
        trend_years:
          default: 30
          description: Entry rates follow their trend over this many years.
          likely:
          - 2
          - 100
          maximum: 100
          minimum: 2
          title: Trend Years
          type: integer
          unit: years
        exit_ages:
          default: 60-64,65-69,70-74,75-79,80-84,85-89,90-99
          description: Groups of ages that share an exit rate, such as 60-69,70,74+76+78. Other ages have no exits.
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{2}(-[0-9]{2})?(\+[0-9]{2})*(,[0-9]{2}(-[0-9]{2})?(\+[0-9]{2})*)*$
          title: Exit Ages
          type: string
        exits_from:
          default: men
          description: PETRA gives women men's exit rates, as older women's low holding is a cohort effect.
          enum:
          - men
          - each_sex
          title: Exits From
          type: string
        backtest_from:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: Also fit the data up to this year, and score the rest.
          likely:
          - 1900
          - 2200
          title: Backtest From
          unit: year
      title: LicenceCohortsRequestBody
      type: object
    LicenceForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedLicenceRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: LicenceForecast
    LicencesPart:
      additionalProperties: false
      description: PETRA's cohort model. Licences per adult scale the national saturation and feed the household model.
      properties:
        holding_year:
          description: The year of `licence_holding`. Cohorts are aged from it to the base year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Holding Year
          type: integer
          unit: year
        saturation:
          default: 0.98
          description: The share of a cohort that could ever hold a licence.
          likely:
          - 0.9
          - 1
          maximum: 1
          minimum: 0.3
          title: Saturation
          type: number
          unit: fraction
        entry_rate_factor:
          allowed:
          - 0
          - 10
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          default: 1.0
          description: Multiplies every entry rate, to test later or earlier licensing.
          likely:
          - 0.5
          - 1.5
          title: Entry Rate Factor
          unit: ratio
        saturation_elasticity:
          default: 1.0
          description: Response of saturation in cars per adult to licences per adult. Zero leaves the forecast of cars alone.
          likely:
          - 0
          - 1
          maximum: 2
          minimum: 0
          title: Saturation Elasticity
          type: number
          unit: elasticity
        reason:
          description: The evidence for these settings.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
        licence_holding:
          $ref: '#/components/schemas/Table_Holding_'
          description: Licence holding by sex and age.
        licence_rates:
          $ref: '#/components/schemas/Table_CohortRates_'
          description: Entry and exit rates by sex and age.
        licence_population:
          $ref: '#/components/schemas/Table_AgeGroup_'
          description: Adults by sex and age, interpolated between years.
      required:
      - holding_year
      - reason
      - licence_holding
      - licence_rates
      - licence_population
      title: LicencesPart
      type: object
    LightCommercial:
      additionalProperties: false
      properties:
        per_car_growth_pct:
          allowed:
          - -20
          - 20
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          description: Growth in vans and utes per car.
          likely:
          - -2
          - 4
          title: Per Car Growth Pct
          unit: '% a year'
        damage_ratio:
          description: Their damage rate over that of cars.
          likely:
          - 0.6
          - 1.5
          maximum: 10
          minimum: 0.1
          title: Damage Ratio
          type: number
          unit: ratio
        reason:
          description: Why these were chosen.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
        entries:
          $ref: '#/components/schemas/EntryShares'
          description: The mix of vans and utes entering the fleet.
      required:
      - per_car_growth_pct
      - damage_ratio
      - reason
      - entries
      title: LightCommercial
      type: object
    MarginZone:
      additionalProperties: false
      description: A blank is a suppressed count. Incomes are in the census's bands, in dollars a year.
      properties:
        zone:
          description: The zone's code. It stays text.
          maxLength: 100
          minLength: 1
          pattern: ^[^\x00-\x1f\ufffe\uffff]*$
          title: Zone
          type: string
        year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: The census year.
          likely:
          - 1900
          - 2200
          title: Year
          unit: year
        scenario:
          anyOf:
          - maxLength: 100
            minLength: 1
            pattern: ^[^\x00-\x1f\ufffe\uffff]*$
            type: string
          - type: 'null'
          default: null
          description: In a table of several scenarios, the row's.
          title: Scenario
        unknown:
          anyOf:
          - items:
              enum:
              - base_households_0
              - base_households_1
              - base_households_2
              - base_households_3_plus
              type: string
            maxItems: 4
            type: array
          - type: 'null'
          default: null
          description: The base-year counts that are confidential, as against zero.
          title: Unknown
        district_code:
          anyOf:
          - maxLength: 4000
            minLength: 1
            pattern: ^[0-9]{3}$
            type: string
          - type: 'null'
          default: null
          description: Its district's three-digit code.
          title: District Code
        density:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Or give population and land_area_km2.
          likely:
          - 0
          - 1000000.0
          title: Density
          unit: people/km2
        population:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Usual residents.
          likely:
          - 0
          - 1000000000.0
          title: Population
          unit: people
        land_area_km2:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Land area.
          likely:
          - 0
          - 10000000.0
          title: Land Area Km2
          unit: km2
        households_0:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households with no vehicle.
          likely:
          - 0
          - 1000000000.0
          title: Households 0
          unit: households
        households_1:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With one.
          likely:
          - 0
          - 1000000000.0
          title: Households 1
          unit: households
        households_2:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With two.
          likely:
          - 0
          - 1000000000.0
          title: Households 2
          unit: households
        households_3_plus:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With three or more.
          likely:
          - 0
          - 1000000000.0
          title: Households 3 Plus
          unit: households
        size_1:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households of one person.
          likely:
          - 0
          - 1000000000.0
          title: Size 1
          unit: households
        size_2:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of two.
          likely:
          - 0
          - 1000000000.0
          title: Size 2
          unit: households
        size_3:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of three.
          likely:
          - 0
          - 1000000000.0
          title: Size 3
          unit: households
        size_4:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of four.
          likely:
          - 0
          - 1000000000.0
          title: Size 4
          unit: households
        size_5_plus:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of five or more. Or give size_5 to size_8_plus.
          likely:
          - 0
          - 1000000000.0
          title: Size 5 Plus
          unit: households
        size_5:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of five.
          likely:
          - 0
          - 1000000000.0
          title: Size 5
          unit: households
        size_6:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of six.
          likely:
          - 0
          - 1000000000.0
          title: Size 6
          unit: households
        size_7:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of seven.
          likely:
          - 0
          - 1000000000.0
          title: Size 7
          unit: households
        size_8_plus:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of eight or more.
          likely:
          - 0
          - 1000000000.0
          title: Size 8 Plus
          unit: households
        income_to_20k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households with an income of up to 20,000.
          likely:
          - 0
          - 1000000000.0
          title: Income To 20K
          unit: households
        income_20_30k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 20,001 to 30,000.
          likely:
          - 0
          - 1000000000.0
          title: Income 20 30K
          unit: households
        income_30_50k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 30,001 to 50,000.
          likely:
          - 0
          - 1000000000.0
          title: Income 30 50K
          unit: households
        income_50_70k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 50,001 to 70,000.
          likely:
          - 0
          - 1000000000.0
          title: Income 50 70K
          unit: households
        income_70_100k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 70,001 to 100,000.
          likely:
          - 0
          - 1000000000.0
          title: Income 70 100K
          unit: households
        income_100_150k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 100,001 to 150,000.
          likely:
          - 0
          - 1000000000.0
          title: Income 100 150K
          unit: households
        income_150_200k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 150,001 to 200,000.
          likely:
          - 0
          - 1000000000.0
          title: Income 150 200K
          unit: households
        income_over_200k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Over 200,000.
          likely:
          - 0
          - 1000000000.0
          title: Income Over 200K
          unit: households
        income_over_150k:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Over 150,000, where the census does not split that band.
          likely:
          - 0
          - 1000000000.0
          title: Income Over 150K
          unit: households
      required:
      - zone
      title: MarginZone
      type: object
    ModelAreaAlias:
      additionalProperties: false
      properties:
        alias:
          description: Another short name, in capitals.
          maxLength: 4000
          minLength: 1
          pattern: ^[A-Z][A-Z0-9_-]{1,19}$
          title: Alias
          type: string
        stands_for:
          description: The model area's own short name.
          maxLength: 4000
          minLength: 1
          pattern: ^[A-Z][A-Z0-9_-]{1,19}$
          title: Stands For
          type: string
      required:
      - alias
      - stands_for
      title: ModelAreaAlias
      type: object
    ModelAreaDefinition:
      additionalProperties: false
      description: 'What a transport model covers: either `areas` or `zones`.'
      properties:
        name:
          description: The model area's full name.
          maxLength: 4000
          minLength: 1
          title: Name
          type: string
        areas:
          default: []
          description: Its regions' and districts' codes, as text.
          items:
            type: string
          maxItems: 500
          title: Areas
          type: array
        zones:
          default: []
          description: Its SA2 codes. The set must hold census_zones.
          items:
            type: string
          maxItems: 100000
          title: Zones
          type: array
        source:
          description: Where the boundary comes from.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
      required:
      - name
      - source
      title: ModelAreaDefinition
      type: object
    ModelAreaMember:
      additionalProperties: false
      properties:
        model_area:
          description: The transport model's short name, in capitals.
          maxLength: 4000
          minLength: 1
          pattern: ^[A-Z][A-Z0-9_-]{1,19}$
          title: Model Area
          type: string
        name:
          description: The model area's full name, the same on each of its rows.
          maxLength: 4000
          minLength: 1
          title: Name
          type: string
        area_code:
          description: A region's two-digit code or a district's three-digit code, as text.
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{2,3}$
          title: Area Code
          type: string
      required:
      - model_area
      - name
      - area_code
      title: ModelAreaMember
      type: object
    ModelAreaZone:
      additionalProperties: false
      properties:
        model_area:
          description: The transport model's short name, in capitals.
          maxLength: 4000
          minLength: 1
          pattern: ^[A-Z][A-Z0-9_-]{1,19}$
          title: Model Area
          type: string
        name:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The model area's full name. Once is enough.
          title: Name
        sa2_code:
          description: 'Stats NZ''s statistical area 2 code: six digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{6}$
          title: Sa2 Code
          type: string
      required:
      - model_area
      - sa2_code
      title: ModelAreaZone
      type: object
    MultiCarRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: multi_car_trends
            type: string
          - type: 'null'
          default: null
          title: Model
        history:
          description: Households by number of cars.
          items:
            $ref: '#/components/schemas/ObservedYear'
          maxItems: 500
          minItems: 3
          title: History
          type: array
        future:
          anyOf:
          - items:
              $ref: '#/components/schemas/FutureYear'
            maxItems: 500
            type: array
          - type: 'null'
          default: null
          description: Years to project.
          title: Future
        one_plus_saturation:
          anyOf:
          - maximum: 1
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: 'Ceiling on the share with one or more. Default: estimated.'
          likely:
          - 0.001
          - 1
          title: One Plus Saturation
          unit: fraction
        two_plus_saturation:
          anyOf:
          - maximum: 1
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: 'Ceiling on the share with two or more. Default: estimated.'
          likely:
          - 0.001
          - 1
          title: Two Plus Saturation
          unit: fraction
        three_plus_saturation:
          anyOf:
          - maximum: 1
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: 'Ceiling on the share with three or more. Default: estimated.'
          likely:
          - 0.001
          - 1
          title: Three Plus Saturation
          unit: fraction
        vehicles_in_3_plus:
          default: 3.5
          description: Mean cars in a 3+ household.
          likely:
          - 3
          - 6
          maximum: 6
          minimum: 3
          title: Vehicles In 3 Plus
          type: number
          unit: cars/household
      title: MultiCarRequestBody
      type: object
    National:
      additionalProperties: false
      properties:
        saturation:
          $ref: '#/components/schemas/Saturation'
          description: The ceiling on ownership.
        model:
          $ref: '#/components/schemas/FittedModel'
          description: The agreed model of cars per head.
        band:
          anyOf:
          - $ref: '#/components/schemas/Band'
          - type: 'null'
          default: null
          description: Without it, no 5-95% band is served.
        cross_check_models:
          anyOf:
          - items:
              pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
              type: string
            maxItems: 15
            type: array
          - type: 'null'
          default: null
          description: Other models to fit to the history, backtest and serve beside the agreed one.
          title: Cross Check Models
        evidence_years:
          anyOf:
          - maximum: 30
            minimum: 10
            type: integer
          - type: 'null'
          default: null
          description: Backtest this far ahead, with the default scenario's car prices too, and beside a straight line.
          likely:
          - 10
          - 30
          title: Evidence Years
          unit: years
        outside_forecasts:
          anyOf:
          - $ref: '#/components/schemas/Table_OutsideForecast_'
          - type: 'null'
          default: null
          description: Others' forecasts, for comparison.
        series_links:
          anyOf:
          - $ref: '#/components/schemas/Table_SeriesLink_'
          - type: 'null'
          default: null
          description: How the history's sources are joined.
      required:
      - saturation
      - model
      title: National
      type: object
    NationalCalibrationBody:
      additionalProperties: false
      description: Fit a national model of cars per head.
      properties:
        model:
          anyOf:
          - enum:
            - ttm_ar1
            - ttm_no_time
            - ttm
            - vfem
            - elasticity
            - elasticity_a
            - elasticity_b
            - elasticity_log
            - tanner
            - gompertz
            - error_correction
            - drift
            - no_change
            - straight_line
            - combination
            type: string
          - type: 'null'
          default: null
          title: Model
        history:
          description: Observations by year, in any order.
          items:
            $ref: '#/components/schemas/HistoryYear'
          maxItems: 150
          title: History
          type: array
        links:
          anyOf:
          - items:
              $ref: '#/components/schemas/SeriesLink'
            maxItems: 30
            type: array
          - type: 'null'
          default: null
          description: Factors that join the history across breaks.
          title: Links
        first_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: Leave out earlier years.
          likely:
          - 1900
          - 2200
          title: First Year
          unit: year
        last_year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: Leave out later years.
          likely:
          - 1900
          - 2200
          title: Last Year
          unit: year
        future:
          anyOf:
          - items:
              $ref: '#/components/schemas/DriverYear'
            maxItems: 100
            type: array
          - type: 'null'
          default: null
          description: Drivers to project over. Years left out are interpolated.
          title: Future
        saturation_per_adult:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: The ceiling on ownership.
          likely:
          - 0.05
          - 5
          title: Saturation Per Adult
          unit: cars/adult
        saturation_per_head:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: A fixed ceiling, used in preference to one per adult.
          likely:
          - 0.05
          - 5
          title: Saturation Per Head
          unit: cars/person
        estimate_saturation:
          default: false
          description: Estimate an S-curve's ceiling, in place of any level given.
          title: Estimate Saturation
          type: boolean
        set:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Take from this set whatever data and options are not given.
          title: Set
        version:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: 'That set''s version. Default: the current one.'
          title: Version
        as_of:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'In place of `version`: the one that was current then.'
          title: As Of
      title: NationalCalibrationBody
      type: object
    NationalEstimate:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          description: Resident population at 30 June.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
      required:
      - year
      - population
      title: NationalEstimate
      type: object
    NationalForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedNationalRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: NationalForecast
    NationalProjection:
      additionalProperties: false
      properties:
        variant:
          description: Projection variant, such as low, medium or high.
          maxLength: 4000
          minLength: 1
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: Variant
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          description: Resident population at 30 June.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
      required:
      - variant
      - year
      - population
      title: NationalProjection
      type: object
    NationalRow:
      properties:
        area_code:
          type: string
          title: Area Code
          description: Stats NZ code, a model area's short name, or NZ.
        area_name:
          type: string
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        population:
          anyOf:
          - type: integer
          - type: 'null'
          title: Population
          description: Resident population at 30 June.
          unit: people
        cars:
          anyOf:
          - type: integer
          - type: 'null'
          title: Cars
          description: Registered cars, shared among areas by household vehicles, up to saturation.
          unit: cars
        cars_per_capita:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita
          description: Cars per person.
          unit: cars/person
        households:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households
          description: Households.
          unit: households
        households_0:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0
          description: Households with no motor vehicle.
          unit: households
        households_1:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 1
          description: Households with one motor vehicle.
          unit: households
        households_2:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 2
          description: Households with two motor vehicles.
          unit: households
        households_3_plus:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 3 Plus
          description: Households with three or more motor vehicles.
          unit: households
        household_vehicles:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles
          description: Vehicles as the census counts them, vans and utes too.
          unit: vehicles
        vehicles_per_household:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household
          description: Household vehicles per household.
          unit: vehicles/household
        basis:
          type: string
          enum:
          - observed
          - projected
          - extrapolated
          title: Basis
          description: observed up to the base year, then projected, and extrapolated past the areas' official projections.
          since: '1.1'
        household_vehicles_p05:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles P05
          description: 5th percentile of household vehicles.
          since: '1.1'
          unit: vehicles
        household_vehicles_p95:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles P95
          description: 95th percentile of household vehicles.
          since: '1.1'
          unit: vehicles
        households_0_p05:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0 P05
          description: 5th percentile of households with none.
          since: '1.1'
          unit: households
        households_0_p95:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0 P95
          description: 95th percentile of households with none.
          since: '1.1'
          unit: households
        saturation:
          anyOf:
          - type: number
          - type: 'null'
          title: Saturation
          description: The ceiling on cars per person.
          unit: cars/person
        saturation_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Saturation Lower
          description: The lowest plausible ceiling.
          unit: cars/person
        saturation_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Saturation Upper
          description: The highest plausible ceiling.
          unit: cars/person
        cars_per_capita_p05:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita P05
          description: 5th percentile of cars per person.
          unit: cars/person
        cars_per_capita_p95:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita P95
          description: 95th percentile of cars per person.
          unit: cars/person
      type: object
      required:
      - area_code
      - area_name
      - year
      - population
      - cars
      - cars_per_capita
      - households
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - household_vehicles
      - vehicles_per_household
      - saturation
      - saturation_lower
      - saturation_upper
      - cars_per_capita_p05
      - cars_per_capita_p95
      title: NationalRow
    Objection:
      additionalProperties: false
      description: A reviewer's reason for sending a draft back.
      properties:
        comment:
          description: What must change before the draft can be approved.
          maxLength: 4000
          minLength: 1
          title: Comment
          type: string
        content_hash:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: If given, send back only while the draft still has this hash.
          title: Content Hash
      required:
      - comment
      title: Objection
      type: object
    ObservedHolding:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        sex:
          description: female or male.
          enum:
          - female
          - male
          title: Sex
          type: string
        age_from:
          description: The youngest age in the group.
          likely:
          - 15
          - 100
          maximum: 100
          minimum: 15
          title: Age From
          type: integer
          unit: years
        age_to:
          anyOf:
          - maximum: 100
            minimum: 15
            type: integer
          - type: 'null'
          default: null
          description: 'The oldest. Default: the same age.'
          likely:
          - 15
          - 100
          title: Age To
          unit: years
        holding_rate:
          description: Licences per person. Above 1 is read as 1.
          likely:
          - 0
          - 1
          maximum: 1.5
          minimum: 0
          title: Holding Rate
          type: number
          unit: fraction
      required:
      - year
      - sex
      - age_from
      - holding_rate
      title: ObservedHolding
      type: object
    ObservedYear:
      additionalProperties: false
      properties:
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        households_0:
          description: Households with no car, as a count or a share.
          likely:
          - 0
          - 10000000000.0
          maximum: 10000000000.0
          minimum: 0
          title: Households 0
          type: number
          unit: households
        households_1:
          description: Households with one, as a count or a share.
          likely:
          - 0
          - 10000000000.0
          maximum: 10000000000.0
          minimum: 0
          title: Households 1
          type: number
          unit: households
        households_2:
          description: Households with two, as a count or a share.
          likely:
          - 0
          - 10000000000.0
          maximum: 10000000000.0
          minimum: 0
          title: Households 2
          type: number
          unit: households
        households_3_plus:
          description: Households with three or more, as a count or a share.
          likely:
          - 0
          - 10000000000.0
          maximum: 10000000000.0
          minimum: 0
          title: Households 3 Plus
          type: number
          unit: households
      required:
      - year
      - households_0
      - households_1
      - households_2
      - households_3_plus
      title: ObservedYear
      type: object
    ObservedZoneYear:
      additionalProperties: false
      properties:
        zone:
          description: The zone's code. It stays text.
          maxLength: 100
          minLength: 1
          pattern: ^[^\x00-\x1f\ufffe\uffff]*$
          title: Zone
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        scenario:
          anyOf:
          - maxLength: 100
            minLength: 1
            pattern: ^[^\x00-\x1f\ufffe\uffff]*$
            type: string
          - type: 'null'
          default: null
          description: In a table of several scenarios, the row's.
          title: Scenario
        unknown:
          anyOf:
          - items:
              enum:
              - base_households_0
              - base_households_1
              - base_households_2
              - base_households_3_plus
              type: string
            maxItems: 4
            type: array
          - type: 'null'
          default: null
          description: The base-year counts that are confidential, as against zero.
          title: Unknown
        income:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Household income, in constant prices.
          likely:
          - 0
          - 1000000000.0
          title: Income
          unit: any currency
        density:
          anyOf:
          - maximum: 1000000000.0
            minimum: -1000000000.0
            type: number
          - type: 'null'
          default: null
          description: 'Used as given: the share of detached homes, say, or the log of homes per hectare.'
          likely:
          - -1000000000.0
          - 1000000000.0
          title: Density
          unit: any
        household_size:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: People per household.
          likely:
          - 0
          - 100
          title: Household Size
          unit: people/household
        vehicles_per_household:
          description: The zone's mean.
          likely:
          - 0
          - 20
          maximum: 20
          minimum: 0
          title: Vehicles Per Household
          type: number
          unit: vehicles/household
      required:
      - zone
      - year
      - vehicles_per_household
      title: ObservedZoneYear
      type: object
    OnRoad:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        ratio:
          description: Litres used on the road per litre in fuel_economy.
          likely:
          - 1
          - 1.4
          maximum: 3
          minimum: 0.5
          title: Ratio
          type: number
          unit: ratio
      required:
      - source
      - ratio
      title: OnRoad
      type: object
    OutsideForecast:
      additionalProperties: false
      properties:
        name:
          description: A short name for the forecast.
          maxLength: 4000
          minLength: 1
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: Name
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        cars_per_capita:
          description: Cars per person, as this set counts them.
          likely:
          - 0.1
          - 1
          maximum: 2
          minimum: 0.001
          title: Cars Per Capita
          type: number
          unit: cars/person
      required:
      - name
      - year
      - cars_per_capita
      title: OutsideForecast
      type: object
    OwnershipCoefficient:
      additionalProperties: false
      properties:
        level:
          description: 'The choice: 1 for 1+, 2 for 2+ given 1+, 3 for 3+ given 2+.'
          likely:
          - 1
          - 3
          maximum: 3
          minimum: 1
          title: Level
          type: integer
          unit: number
        term:
          description: "size is 1 - 1 / people, income is its log, and density is the root of 1,000 people per km\xB2."
          enum:
          - constant
          - size
          - income
          - density
          - saturation
          title: Term
          type: string
        estimate:
          description: The coefficient, or the saturation level.
          likely:
          - -15
          - 15
          maximum: 100
          minimum: -100
          title: Estimate
          type: number
          unit: utility per unit
        std_error:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: For reference; blank at a bound.
          likely:
          - 0
          - 1000000.0
          title: Std Error
          unit: utility per unit
      required:
      - level
      - term
      - estimate
      title: OwnershipCoefficient
      type: object
    OwnershipForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedOwnershipRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: OwnershipForecast
    OwnershipResponse:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        elasticity:
          description: Distance per vehicle with vehicles per adult.
          likely:
          - -0.8
          - 0
          maximum: 0
          minimum: -1
          title: Elasticity
          type: number
          unit: elasticity
      required:
      - source
      - elasticity
      title: OwnershipResponse
      type: object
    Parameter:
      additionalProperties: false
      description: To change a parameter, change `estimate` alone. It is then reported as edited, not as the source's.
      properties:
        estimate:
          description: The value used.
          likely:
          - -1000000.0
          - 1000000.0
          maximum: 1000000.0
          minimum: -1000000.0
          title: Estimate
          type: number
          unit: as the model defines it
        source_estimate:
          anyOf:
          - maximum: 1000000.0
            minimum: -1000000.0
            type: number
          - type: 'null'
          default: null
          description: The value that the model's source gave.
          likely:
          - -1000000.0
          - 1000000.0
          title: Source Estimate
          unit: as the model defines it
        std_error:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The source's standard error, which widens the band.
          likely:
          - 0
          - 1000000.0
          title: Std Error
          unit: as the model defines it
        reason:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Why the value used is not the source's.
          title: Reason
      required:
      - estimate
      title: Parameter
      type: object
    ParameterCorrelation:
      additionalProperties: false
      properties:
        first:
          description: A parameter of the agreed model.
          maxLength: 4000
          minLength: 1
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: First
          type: string
        second:
          description: Another.
          maxLength: 4000
          minLength: 1
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: Second
          type: string
        correlation:
          description: Between the errors of their estimates.
          likely:
          - -1
          - 1
          maximum: 1
          minimum: -1
          title: Correlation
          type: number
          unit: correlation
      required:
      - first
      - second
      - correlation
      title: ParameterCorrelation
      type: object
    ParameterForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedParameterRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: ParameterForecast
    Population:
      additionalProperties: false
      description: Estimates are used while they last; the path then joins the projection and is interpolated geometrically.
      properties:
        central_variant:
          description: The variant used where a scenario names none, or an area lacks the one named.
          maxLength: 4000
          minLength: 1
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: Central Variant
          type: string
        years_to_join_projection:
          default: 3
          description: Projected figures closer than this to the last estimate are skipped, so that the path has no step.
          likely:
          - 1
          - 10
          maximum: 20
          minimum: 1
          title: Years To Join Projection
          type: integer
          unit: years
        national_estimates:
          $ref: '#/components/schemas/Table_NationalEstimate_'
          description: Observed national population.
        national_projections:
          $ref: '#/components/schemas/Table_NationalProjection_'
          description: Projected national population.
      required:
      - central_variant
      - national_estimates
      - national_projections
      title: Population
      type: object
    Preview:
      properties:
        id:
          type: string
          title: Id
        set:
          type: string
          title: Set
        title:
          type: string
          title: Title
        base_version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Base Version
          description: The set's newest version when the draft began; null for a new set.
        content_hash:
          type: string
          title: Content Hash
        editors:
          items:
            type: string
          type: array
          title: Editors
        approved_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Approved By
        created_at:
          type: string
          format: date-time
          title: Created At
        updated_at:
          type: string
          format: date-time
          title: Updated At
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the change is proposed.
        status:
          type: string
          enum:
          - open
          - sent_back
          - approved
          title: Status
          description: The verdict of the last review. Any change makes a draft open again.
        sent_back_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back By
        sent_back_comment:
          anyOf:
          - type: string
          - type: 'null'
          title: Sent Back Comment
        warnings:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Warnings
          description: Inputs that are allowed but unlikely, and how a file was read.
        scenario:
          type: string
          title: Scenario
        rows:
          items:
            $ref: '#/components/schemas/NationalRow'
          type: array
          title: Rows
          description: The nation and each model area, as they would be published.
        fleet:
          anyOf:
          - items:
              additionalProperties: true
              type: object
            type: array
          - type: 'null'
          title: Fleet
          description: Rows as /v1/forecasts/fleet would give them.
        travel:
          anyOf:
          - items:
              additionalProperties: true
              type: object
            type: array
          - type: 'null'
          title: Travel
          description: Rows as /v1/forecasts/travel would give them.
        diff:
          anyOf:
          - $ref: '#/components/schemas/Diff'
          - type: 'null'
          description: From the current version to this draft; null if there is none.
      type: object
      required:
      - id
      - set
      - title
      - base_version
      - content_hash
      - editors
      - approved_by
      - created_at
      - updated_at
      - name
      - reason
      - status
      - sent_back_by
      - sent_back_comment
      - warnings
      - scenario
      - rows
      - fleet
      - travel
      - diff
      title: Preview
    Prices:
      additionalProperties: false
      description: Prices in the base year, with GST. The scenario's fuel price moves both pump prices.
      properties:
        petrol_nzd_per_litre:
          description: Pump price of petrol.
          likely:
          - 1.5
          - 5
          maximum: 100
          minimum: 0.01
          title: Petrol Nzd Per Litre
          type: number
          unit: NZD/litre
        diesel_nzd_per_litre:
          description: Pump price of diesel.
          likely:
          - 1
          - 5
          maximum: 100
          minimum: 0.01
          title: Diesel Nzd Per Litre
          type: number
          unit: NZD/litre
        electricity_nzd_per_kwh:
          description: Average price of charging.
          likely:
          - 0.1
          - 0.9
          maximum: 10
          minimum: 0.001
          title: Electricity Nzd Per Kwh
          type: number
          unit: NZD/kWh
        gst_pct:
          description: Goods and services tax.
          likely:
          - 10
          - 20
          maximum: 100
          minimum: 0
          title: Gst Pct
          type: number
          unit: '%'
        reason:
          description: Where these prices come from.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - petrol_nzd_per_litre
      - diesel_nzd_per_litre
      - electricity_nzd_per_kwh
      - gst_pct
      - reason
      title: Prices
      type: object
    Problem:
      properties:
        type:
          default: about:blank
          title: Type
          type: string
        title:
          title: Title
          type: string
        status:
          title: Status
          type: integer
        detail:
          description: The first few errors, as a sentence each.
          title: Detail
          type: string
        errors:
          description: Every error, with its field or cell, and the valid choices.
          items:
            $ref: '#/components/schemas/Finding'
          title: Errors
          type: array
      required:
      - title
      - status
      - detail
      - errors
      title: Problem
      type: object
    PublicTransportResponse:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        elasticity:
          description: Car travel with public transport service.
          likely:
          - -0.15
          - 0
          maximum: 0
          minimum: -1
          title: Elasticity
          type: number
          unit: elasticity
      required:
      - source
      - elasticity
      title: PublicTransportResponse
      type: object
    Publication:
      additionalProperties: false
      properties:
        note:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: 'Why this version is being published. Default: the draft''s reason.'
          title: Note
        content_hash:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: If given, publish only while the draft still has this hash.
          title: Content Hash
      title: Publication
      type: object
    PullList:
      properties:
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
          description: The address of the next, older page, or null on the last.
        rows:
          items:
            $ref: '#/components/schemas/PullRow'
          type: array
          title: Rows
      type: object
      required:
      - next
      - rows
      title: PullList
    PullRow:
      properties:
        id:
          type: integer
          title: Id
        pulled_at:
          type: string
          format: date-time
          title: Pulled At
        actor:
          type: string
          title: Actor
          description: The token's name.
        token_id:
          type: integer
          title: Token Id
        set:
          type: string
          title: Set
        version:
          type: integer
          title: Version
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
        area_code:
          anyOf:
          - type: string
          - type: 'null'
          title: Area Code
          description: Where the pull was of one area.
        url:
          type: string
          title: Url
        content_hash:
          type: string
          title: Content Hash
        response_hash:
          type: string
          title: Response Hash
          description: SHA-256 of the bytes served.
      type: object
      required:
      - id
      - pulled_at
      - actor
      - token_id
      - set
      - version
      - scenario
      - area_code
      - url
      - content_hash
      - response_hash
      title: PullRow
    Region:
      additionalProperties: false
      properties:
        region_code:
          description: 'Stats NZ region code: two digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{2}$
          title: Region Code
          type: string
        name:
          description: Official name.
          maxLength: 4000
          minLength: 1
          title: Name
          type: string
      required:
      - region_code
      - name
      title: Region
      type: object
    RegionEstimate:
      additionalProperties: false
      properties:
        region_code:
          description: 'Stats NZ region code: two digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{2}$
          title: Region Code
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        population:
          description: Resident population at 30 June.
          likely:
          - 100
          - 10000000.0
          maximum: 2000000000.0
          minimum: 1
          title: Population
          type: integer
          unit: people
      required:
      - region_code
      - year
      - population
      title: RegionEstimate
      type: object
    Regional:
      additionalProperties: false
      properties:
        regions:
          $ref: '#/components/schemas/Table_Region_'
          description: Regions.
        districts:
          $ref: '#/components/schemas/Table_District_'
          description: Territorial authorities.
        district_centres:
          anyOf:
          - $ref: '#/components/schemas/Table_DistrictCentre_'
          - type: 'null'
          default: null
          description: Each district's centre of population, for the site's map. It moves no figure.
        district_regions:
          $ref: '#/components/schemas/Table_DistrictInRegion_'
          description: The region or regions that each district lies in.
        model_areas:
          $ref: '#/components/schemas/Table_ModelAreaMember_'
          description: Each transport model's area, one member to a row.
        model_area_aliases:
          anyOf:
          - $ref: '#/components/schemas/Table_ModelAreaAlias_'
          - type: 'null'
          default: null
          description: Other names by which a model area can be asked for. Its rows keep its own code, and an area's own code
            comes before any alias.
        region_estimates:
          $ref: '#/components/schemas/Table_RegionEstimate_'
          description: Observed population of regions. A region left out is the sum of its districts.
        district_estimates:
          $ref: '#/components/schemas/Table_DistrictEstimate_'
          description: Observed population of districts.
        estimates_followed:
          anyOf:
          - const: districts
            type: string
          - type: 'null'
          default: null
          description: With districts, every district keeps its own estimates, and a region's are used only for later years.
            Without it, districts are scaled to their region's estimates.
          title: Estimates Followed
        area_projections:
          $ref: '#/components/schemas/Table_AreaProjection_'
          description: Projected population of the regions and districts that follow their own projection.
        pattern_projections:
          anyOf:
          - $ref: '#/components/schemas/Table_AreaProjection_'
          - type: 'null'
          default: null
          description: Projections whose growth shares out the rest of each region among its other districts.
        variant_projections:
          anyOf:
          - $ref: '#/components/schemas/Table_AreaProjection_'
          - type: 'null'
          default: null
          description: 'Districts'' low, central and high projections. Only their ratios are used: they say how uncertain
            each district is, and so how much of a scenario''s national change it takes.'
        extrapolation:
          anyOf:
          - const: last_growth
            type: string
          - type: 'null'
          default: null
          description: With last_growth, area_projections and household_projections may end before the horizon, and each carries
            on at the growth of its last interval. Without it, they must reach the horizon.
          title: Extrapolation
        district_adult_shares:
          anyOf:
          - $ref: '#/components/schemas/Table_DistrictAdultShare_'
          - type: 'null'
          default: null
          description: Ageing by district. Without it, every district ages as the nation does.
        census:
          $ref: '#/components/schemas/Table_CensusDistrict_'
          description: Households by number of vehicles, at the base year's census.
        earlier_censuses:
          anyOf:
          - $ref: '#/components/schemas/Table_EarlierCensusDistrict_'
          - type: 'null'
          default: null
          description: The same at earlier censuses. Their years are served beside the forecast, when asked for.
        households:
          $ref: '#/components/schemas/Households'
          description: How households change.
      required:
      - regions
      - districts
      - district_regions
      - model_areas
      - region_estimates
      - district_estimates
      - area_projections
      - census
      - households
      title: Regional
      type: object
    RegionalDistance:
      additionalProperties: false
      properties:
        region_code:
          description: 'Stats NZ region code: two digits, as text.'
          maxLength: 4000
          minLength: 1
          pattern: ^[0-9]{2}$
          title: Region Code
          type: string
        relative_distance:
          description: Travel per car, over the national figure.
          likely:
          - 0.6
          - 1.6
          maximum: 100
          minimum: 0.01
          title: Relative Distance
          type: number
          unit: ratio
      required:
      - region_code
      - relative_distance
      title: RegionalDistance
      type: object
    SampleHousehold:
      additionalProperties: false
      properties:
        weight:
          default: 1.0
          description: Households represented.
          likely:
          - 0.001
          - 1000000000.0
          maximum: 1000000000000.0
          minimum: 1.0e-09
          title: Weight
          type: number
          unit: households
        household_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: The household's type, such as its life cycle stage.
          title: Household Type
        income:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Household income.
          likely:
          - 0
          - 2000000.0
          title: Income
          unit: currency a year
        persons:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Members.
          likely:
          - 0
          - 12
          title: Persons
          unit: people
        adults:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Adults.
          likely:
          - 0
          - 12
          title: Adults
          unit: people
        workers:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Adults employed.
          likely:
          - 0
          - 12
          title: Workers
          unit: people
        part_time_workers:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Those of the workers who work part time.
          likely:
          - 0
          - 12
          title: Part Time Workers
          unit: people
        company_cars:
          anyOf:
          - maximum: 20
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Company cars.
          likely:
          - 0
          - 3
          title: Company Cars
          unit: cars
        licences_per_adult:
          anyOf:
          - maximum: 10
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Licences per adult.
          likely:
          - 0
          - 2
          title: Licences Per Adult
          unit: licences/adult
        purchase_cost:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: An index of the cost of buying a car.
          likely:
          - 0
          - 10000000.0
          title: Purchase Cost
          unit: index
        use_cost:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: An index of the cost of running one.
          likely:
          - 0
          - 10000000.0
          title: Use Cost
          unit: index
        pt_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Access by public transport, on any one scale.
          likely:
          - 0
          - 10000000.0
          title: Pt Access
          unit: index
        car_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Access by car, on any one scale.
          likely:
          - 0
          - 10000000.0
          title: Car Access
          unit: index
        density:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: "People per km\xB2 where it lives."
          likely:
          - 0
          - 100000.0
          title: Density
          unit: people/km2
        household:
          description: The row's number.
          likely:
          - 1
          - 1000000000.0
          maximum: 1000000000.0
          minimum: 1
          title: Household
          type: integer
          unit: number
      required:
      - household
      title: SampleHousehold
      type: object
    Saturation:
      additionalProperties: false
      description: 'The ceiling on cars per person. It is cars per adult times the adult share, or else a fixed level.


        Either is multiplied by `definition_factor`.'
      properties:
        cars_per_adult:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: The level that caps the forecast.
          likely:
          - 0.8
          - 1
          title: Cars Per Adult
          unit: cars/adult
        cars_per_head:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: A fixed level, in place of cars_per_adult.
          likely:
          - 0.6
          - 0.85
          title: Cars Per Head
          unit: cars/person
        lower_cars_per_adult:
          anyOf:
          - maximum: 2
            minimum: 0.3
            type: number
          - type: 'null'
          default: null
          description: Lowest plausible level, served for reference.
          likely:
          - 0.7
          - 1
          title: Lower Cars Per Adult
          unit: cars/adult
        upper_cars_per_adult:
          anyOf:
          - maximum: 2
            minimum: 0.3
            type: number
          - type: 'null'
          default: null
          description: Highest plausible level, served for reference.
          likely:
          - 0.8
          - 1.1
          title: Upper Cars Per Adult
          unit: cars/adult
        definition_factor:
          default: 1.0
          description: Cars as this set counts them, per car as the levels count them.
          likely:
          - 0.9
          - 1.2
          maximum: 2
          minimum: 0.5
          title: Definition Factor
          type: number
          unit: ratio
        reason:
          description: The evidence for these levels.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: Saturation
      type: object
    SaturationLevel:
      additionalProperties: false
      description: The narrowest row that fits a household applies; a household type is narrower than an area type.
      properties:
        level:
          description: 'The choice: 1 for 1+, 2 for 2+ given 1+, 3 for 3+ given 2+.'
          likely:
          - 1
          - 3
          maximum: 3
          minimum: 1
          title: Level
          type: integer
          unit: number
        household_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: 'Only for this type of household. Default: all.'
          title: Household Type
        area_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: 'Only in this type of area. Default: all.'
          title: Area Type
        saturation:
          description: The highest chance that the choice can reach.
          likely:
          - 0.2
          - 1
          maximum: 1
          minimum: 0.05
          title: Saturation
          type: number
          unit: fraction
      required:
      - level
      - saturation
      title: SaturationLevel
      type: object
    Scenario:
      additionalProperties: false
      description: Growth rates apply from the year after a driver's last observation in `history`.
      properties:
        gdp_per_capita_growth_pct:
          allowed:
          - -20
          - 20
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          description: Growth in real GDP per person.
          likely:
          - -3
          - 4
          title: Gdp Per Capita Growth Pct
          unit: '% a year'
        car_price_growth_pct:
          allowed:
          - -50
          - 100
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          default: 0.0
          description: Growth in real car prices.
          likely:
          - -5
          - 5
          title: Car Price Growth Pct
          unit: '% a year'
        fuel_price_growth_pct:
          allowed:
          - -75
          - 300
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          default: 0.0
          description: Growth in the real pump price of fuel.
          likely:
          - -15
          - 25
          title: Fuel Price Growth Pct
          unit: '% a year'
        saturation_cars_per_adult:
          allowed:
          - 0.05
          - 5
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          default: null
          description: The scenario's own saturation, which moves in straight lines from the set's level to that of each year
            named. A single level is reached at the horizon.
          likely:
          - 0.7
          - 1
          title: Saturation Cars Per Adult
          unit: cars/adult
        population_variant:
          anyOf:
          - maxLength: 4000
            minLength: 1
            pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
            type: string
          - type: 'null'
          default: null
          description: 'The population projection to use. Default: the central one.'
          title: Population Variant
        area_levers:
          anyOf:
          - additionalProperties:
              $ref: '#/components/schemas/AreaLevers'
            maxProperties: 500
            propertyNames:
              maxLength: 20
              minLength: 1
            type: object
          - type: 'null'
          default: null
          description: Changes in single areas, under a model area's short name, a region's or district's code, or NZ.
          title: Area Levers
        reason:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where these paths come from, and why they were chosen.
          title: Reason
      required:
      - gdp_per_capita_growth_pct
      title: Scenario
      type: object
    ScenarioEntries:
      additionalProperties: false
      properties:
        cars:
          anyOf:
          - $ref: '#/components/schemas/EntryShares'
          - type: 'null'
          default: null
          description: Shares that differ for cars.
        light_commercial:
          anyOf:
          - $ref: '#/components/schemas/EntryShares'
          - type: 'null'
          default: null
          description: Shares that differ for vans and utes.
      title: ScenarioEntries
      type: object
    ScoreForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedScoreRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: ScoreForecast
    ScoreRow:
      properties:
        model:
          type: string
          title: Model
          description: The model, refitted at each origin.
        drivers:
          type: string
          title: Drivers
          description: 'true: as they turned out. extrapolated: as they could be guessed at the origin. assumed: the same,
            but with car prices growing as the set''s default scenario assumes.'
        horizon_years:
          anyOf:
          - type: integer
          - type: 'null'
          title: Horizon Years
          description: 'Years ahead. Null in the row that pools them: 1 to 10 years, in a version''s evidence.'
        first_origin:
          type: integer
          title: First Origin
          description: The earliest year that a forecast was made from.
        last_origin:
          type: integer
          title: Last Origin
          description: The latest.
        forecasts:
          type: integer
          title: Forecasts
          description: Forecasts compared with what happened.
          unit: forecasts
        mean_abs_error_pct:
          type: number
          title: Mean Abs Error Pct
          description: Mean absolute error.
          unit: '%'
        bias_pct:
          type: number
          title: Bias Pct
          description: Mean error; positive if the forecasts were too high.
          unit: '%'
        worst_error_pct:
          type: number
          title: Worst Error Pct
          description: Largest absolute error.
          unit: '%'
        coverage_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Coverage Pct
          description: Outcomes inside the 5-95% band, where one was simulated.
          unit: '%'
      type: object
      required:
      - model
      - drivers
      - horizon_years
      - first_origin
      - last_origin
      - forecasts
      - mean_abs_error_pct
      - bias_pct
      - worst_error_pct
      - coverage_pct
      title: ScoreRow
    Scrappage:
      additionalProperties: false
      description: The chance of being scrapped is the damage rate x the chance that a repair costs more than the value.
      properties:
        damage_rate:
          description: Repair bills a year for a one-year-old vehicle.
          likely:
          - 0.1
          - 2
          maximum: 10
          minimum: 0.01
          title: Damage Rate
          type: number
          unit: a year
        damage_growth_pct:
          description: Change in the damage rate with each year of age.
          likely:
          - -5
          - 2
          maximum: 20
          minimum: -20
          title: Damage Growth Pct
          type: number
          unit: '%'
        depreciation_pct:
          description: Value lost with each year of age.
          likely:
          - 8
          - 30
          maximum: 50
          minimum: 1
          title: Depreciation Pct
          type: number
          unit: '%'
        value_to_repair_cost:
          description: A new vehicle's value over the Weibull scale of repair costs.
          likely:
          - 2
          - 1000000.0
          maximum: 1000000000000.0
          minimum: 0.01
          title: Value To Repair Cost
          type: number
          unit: ratio
        repair_cost_shape:
          description: The Weibull shape of repair costs.
          likely:
          - 0.1
          - 2
          maximum: 5
          minimum: 0.01
          title: Repair Cost Shape
          type: number
          unit: exponent
        collector_age_years:
          description: The age at which collectors double a vehicle's value.
          likely:
          - 15
          - 60
          maximum: 150
          minimum: 5
          title: Collector Age Years
          type: number
          unit: years
        collector_rate:
          description: How fast the collectors' premium grows with age.
          likely:
          - 0.1
          - 1
          maximum: 2
          minimum: 0.01
          title: Collector Rate
          type: number
          unit: a year
        used_import_ratio:
          description: A used import's damage rate over that of a vehicle sold new.
          likely:
          - 0.7
          - 1.6
          maximum: 10
          minimum: 0.1
          title: Used Import Ratio
          type: number
          unit: ratio
        source:
          description: How the curve was fitted, and which of its figures are assumed.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
      required:
      - damage_rate
      - damage_growth_pct
      - depreciation_pct
      - value_to_repair_cost
      - repair_cost_shape
      - collector_age_years
      - collector_rate
      - used_import_ratio
      - source
      title: Scrappage
      type: object
    ScrappageDrivers:
      additionalProperties: false
      description: What moves scrappage over time, besides the scenario's car prices.
      properties:
        repair_cost_growth_pct:
          allowed:
          - -20
          - 20
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          description: Growth in real repair costs.
          likely:
          - -4
          - 4
          title: Repair Cost Growth Pct
          unit: '% a year'
        distance_elasticity:
          description: Response of the damage rate to the distance driven at a given age. Whorf's is 1.
          likely:
          - 0
          - 1
          maximum: 2
          minimum: 0
          title: Distance Elasticity
          type: number
          unit: elasticity
        collector_age_rise_years:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'How much the collector age rises in each year after the base year. At 1, only the vintages that are
            collected now ever will be. Default: none, so that every vintage is kept as today''s old cars are.'
          likely:
          - 0
          - 1
          title: Collector Age Rise Years
          unit: years a year
        reason:
          description: Why these were chosen.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - repair_cost_growth_pct
      - distance_elasticity
      - reason
      title: ScrappageDrivers
      type: object
    ScrappageRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: scrappage
            type: string
          - type: 'null'
          default: null
          title: Model
        exits:
          description: One year's exits by age.
          items:
            $ref: '#/components/schemas/ExitsAtAge'
          maxItems: 500
          minItems: 1
          title: Exits
          type: array
        damage_rate:
          default: 0.5
          description: Repair bills a year for a one-year-old vehicle.
          likely:
          - 0.1
          - 2
          maximum: 10
          minimum: 0.01
          title: Damage Rate
          type: number
          unit: a year
        damage_growth_pct:
          default: 0.0
          description: Change in the damage rate with each year of age.
          likely:
          - -5
          - 2
          maximum: 20
          minimum: -20
          title: Damage Growth Pct
          type: number
          unit: '%'
        depreciation_pct:
          default: 15.0
          description: Value lost with each year of age.
          likely:
          - 8
          - 30
          maximum: 50
          minimum: 1
          title: Depreciation Pct
          type: number
          unit: '%'
        set:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: Take from this set whatever data and options are not given.
          title: Set
        version:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: 'That set''s version. Default: the current one.'
          title: Version
        as_of:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'In place of `version`: the one that was current then.'
          title: As Of
      title: ScrappageRequestBody
      type: object
    SeriesChange:
      properties:
        field:
          type: string
          title: Field
        row:
          anyOf:
          - type: string
          - type: 'null'
          title: Row
        label:
          type: string
          title: Label
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        before:
          additionalProperties:
            type: number
          type: object
          title: Before
        after:
          additionalProperties:
            type: number
          type: object
          title: After
        summary:
          type: string
          title: Summary
      type: object
      required:
      - field
      - row
      - label
      - unit
      - before
      - after
      - summary
      title: SeriesChange
    SeriesLink:
      additionalProperties: false
      description: A factor that brings some years of a column onto the basis of the rest.
      properties:
        column:
          description: The column of the history that is scaled.
          enum:
          - cars_per_capita
          - motorcycles_per_capita
          - gdp_per_capita
          - car_price_index
          - fuel_price_index
          title: Column
          type: string
        first_year:
          description: The first year scaled.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: First Year
          type: integer
          unit: year
        last_year:
          description: The last year scaled.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Last Year
          type: integer
          unit: year
        old_value:
          description: A figure on the old basis, usually in a year of overlap.
          likely:
          - 1.0e-06
          - 1000000000000.0
          maximum: 1000000000000.0
          minimum: 1.0e-06
          title: Old Value
          type: number
          unit: any
        new_value:
          description: The same figure on the new basis. The factor is new over old.
          likely:
          - 1.0e-06
          - 1000000000000.0
          maximum: 1000000000000.0
          minimum: 1.0e-06
          title: New Value
          type: number
          unit: any
        already_applied:
          default: false
          description: True if the history's rows already include the factor, so that the link is only a record.
          title: Already Applied
          type: boolean
        reason:
          description: The break, and where the two figures come from.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - column
      - first_year
      - last_year
      - old_value
      - new_value
      - reason
      title: SeriesLink
      type: object
    ServedComparisonRow:
      properties:
        model:
          type: string
          title: Model
          description: A national model, or the name of an outside forecast.
        role:
          type: string
          title: Role
          description: agreed, cross_check (refitted to the set's history) or outside.
        year:
          type: integer
          title: Year
          description: Calendar year.
        cars_per_capita:
          type: number
          title: Cars Per Capita
          description: Cars per person.
          unit: cars/person
        difference_pct:
          type: number
          title: Difference Pct
          description: Above the agreed forecast.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - model
      - role
      - year
      - cars_per_capita
      - difference_pct
      title: ServedComparisonRow
    ServedFitRow:
      properties:
        model:
          type: string
          title: Model
          description: The agreed model.
        year:
          type: integer
          title: Year
          description: Calendar year.
        observed:
          type: number
          title: Observed
          description: Cars per person in the linked history.
          unit: cars/person
        fitted:
          anyOf:
          - type: number
          - type: 'null'
          title: Fitted
          description: The model's value, with the set's parameters.
          unit: cars/person
        residual:
          anyOf:
          - type: number
          - type: 'null'
          title: Residual
          description: Observed less fitted.
          unit: cars/person
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - model
      - year
      - observed
      - fitted
      - residual
      title: ServedFitRow
    ServedFleetByAgeRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        age:
          anyOf:
          - type: string
          - type: 'null'
          title: Age
          description: Band of the calendar year less the year of manufacture.
        year:
          type: integer
          title: Year
          description: Calendar year.
        stock:
          type: integer
          title: Stock
          description: Vehicles at the end of the year.
          unit: vehicles
        entries:
          anyOf:
          - type: integer
          - type: 'null'
          title: Entries
          description: Vehicles first registered in the year, new or used.
          unit: vehicles
        scrapped:
          anyOf:
          - type: integer
          - type: 'null'
          title: Scrapped
          description: Vehicles that left the fleet in the year.
          unit: vehicles
        mean_age_years:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Age Years
          description: Mean age at the end of the year.
          unit: years
        electric_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Electric Share Pct
          description: Battery electric vehicles in the stock.
          unit: '%'
        used_import_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Used Import Share Pct
          description: Used imports in the stock.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - age
      - year
      - stock
      - entries
      - scrapped
      - mean_age_years
      - electric_share_pct
      - used_import_share_pct
      title: ServedFleetByAgeRow
    ServedFleetByFuelRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        fuel:
          anyOf:
          - type: string
          - type: 'null'
          title: Fuel
          description: petrol, diesel, hybrid (plug-in or not) or electric.
        year:
          type: integer
          title: Year
          description: Calendar year.
        stock:
          type: integer
          title: Stock
          description: Vehicles at the end of the year.
          unit: vehicles
        entries:
          anyOf:
          - type: integer
          - type: 'null'
          title: Entries
          description: Vehicles first registered in the year, new or used.
          unit: vehicles
        scrapped:
          anyOf:
          - type: integer
          - type: 'null'
          title: Scrapped
          description: Vehicles that left the fleet in the year.
          unit: vehicles
        mean_age_years:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Age Years
          description: Mean age at the end of the year.
          unit: years
        electric_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Electric Share Pct
          description: Battery electric vehicles in the stock.
          unit: '%'
        used_import_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Used Import Share Pct
          description: Used imports in the stock.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - fuel
      - year
      - stock
      - entries
      - scrapped
      - mean_age_years
      - electric_share_pct
      - used_import_share_pct
      title: ServedFleetByFuelRow
    ServedFleetByOriginRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        origin:
          anyOf:
          - type: string
          - type: 'null'
          title: Origin
          description: new if first registered in New Zealand, or used_import.
        year:
          type: integer
          title: Year
          description: Calendar year.
        stock:
          type: integer
          title: Stock
          description: Vehicles at the end of the year.
          unit: vehicles
        entries:
          anyOf:
          - type: integer
          - type: 'null'
          title: Entries
          description: Vehicles first registered in the year, new or used.
          unit: vehicles
        scrapped:
          anyOf:
          - type: integer
          - type: 'null'
          title: Scrapped
          description: Vehicles that left the fleet in the year.
          unit: vehicles
        mean_age_years:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Age Years
          description: Mean age at the end of the year.
          unit: years
        electric_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Electric Share Pct
          description: Battery electric vehicles in the stock.
          unit: '%'
        used_import_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Used Import Share Pct
          description: Used imports in the stock.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - origin
      - year
      - stock
      - entries
      - scrapped
      - mean_age_years
      - electric_share_pct
      - used_import_share_pct
      title: ServedFleetByOriginRow
    ServedFleetBySegmentRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        year:
          type: integer
          title: Year
          description: Calendar year.
        stock:
          type: integer
          title: Stock
          description: Vehicles at the end of the year.
          unit: vehicles
        entries:
          anyOf:
          - type: integer
          - type: 'null'
          title: Entries
          description: Vehicles first registered in the year, new or used.
          unit: vehicles
        scrapped:
          anyOf:
          - type: integer
          - type: 'null'
          title: Scrapped
          description: Vehicles that left the fleet in the year.
          unit: vehicles
        mean_age_years:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Age Years
          description: Mean age at the end of the year.
          unit: years
        electric_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Electric Share Pct
          description: Battery electric vehicles in the stock.
          unit: '%'
        used_import_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Used Import Share Pct
          description: Used imports in the stock.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - year
      - stock
      - entries
      - scrapped
      - mean_age_years
      - electric_share_pct
      - used_import_share_pct
      title: ServedFleetBySegmentRow
    ServedFleetByUseRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        use:
          anyOf:
          - type: string
          - type: 'null'
          title: Use
          description: private or business.
        year:
          type: integer
          title: Year
          description: Calendar year.
        stock:
          type: integer
          title: Stock
          description: Vehicles at the end of the year.
          unit: vehicles
        entries:
          anyOf:
          - type: integer
          - type: 'null'
          title: Entries
          description: Vehicles first registered in the year, new or used.
          unit: vehicles
        scrapped:
          anyOf:
          - type: integer
          - type: 'null'
          title: Scrapped
          description: Vehicles that left the fleet in the year.
          unit: vehicles
        mean_age_years:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Age Years
          description: Mean age at the end of the year.
          unit: years
        electric_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Electric Share Pct
          description: Battery electric vehicles in the stock.
          unit: '%'
        used_import_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Used Import Share Pct
          description: Used imports in the stock.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - use
      - year
      - stock
      - entries
      - scrapped
      - mean_age_years
      - electric_share_pct
      - used_import_share_pct
      title: ServedFleetByUseRow
    ServedFleetRow:
      properties:
        year:
          type: integer
          title: Year
          description: Calendar year.
        stock:
          type: integer
          title: Stock
          description: Vehicles at the end of the year.
          unit: vehicles
        entries:
          anyOf:
          - type: integer
          - type: 'null'
          title: Entries
          description: Vehicles first registered in the year, new or used.
          unit: vehicles
        scrapped:
          anyOf:
          - type: integer
          - type: 'null'
          title: Scrapped
          description: Vehicles that left the fleet in the year.
          unit: vehicles
        mean_age_years:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Age Years
          description: Mean age at the end of the year.
          unit: years
        electric_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Electric Share Pct
          description: Battery electric vehicles in the stock.
          unit: '%'
        used_import_share_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Used Import Share Pct
          description: Used imports in the stock.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - year
      - stock
      - entries
      - scrapped
      - mean_age_years
      - electric_share_pct
      - used_import_share_pct
      title: ServedFleetRow
    ServedHindcastRow:
      properties:
        given:
          type: string
          enum:
          - forecast_inputs
          - vehicles_per_household
          title: Given
          description: 'forecast_inputs: only each area''s true population and ages, and the true national totals. vehicles_per_household:
            each area''s true rate as well, which tests the classes alone.'
        level:
          type: string
          title: Level
          description: national, regions, districts or model_areas.
        from_year:
          type: integer
          title: From Year
          description: The census that the run started from.
        to_year:
          type: integer
          title: To Year
          description: The census that it is scored against.
        method:
          type: string
          enum:
          - household_model
          - scaled_nation
          - rate_per_head
          title: Method
          description: 'household_model: this set''s. scaled_nation: release 1.0.0''s, in which every area grows alike. rate_per_head:
            each area keeps its vehicles per person, scaled to the nation''s, and its class shares.'
        areas:
          type: integer
          title: Areas
          description: Areas scored. One with under 1,000 people is left out.
          unit: areas
        vehicles_error_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Error Pct
          description: Mean absolute error in household vehicles.
          unit: '%'
        worst_vehicles_error_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Worst Vehicles Error Pct
          description: The largest of those errors.
          unit: '%'
        households_0_error_points:
          type: number
          title: Households 0 Error Points
          description: Mean absolute error in the share of households with no vehicle.
          unit: percentage points
        households_1_error_points:
          type: number
          title: Households 1 Error Points
          description: Mean absolute error in the share of households with one.
          unit: percentage points
        households_2_error_points:
          type: number
          title: Households 2 Error Points
          description: Mean absolute error in the share of households with two.
          unit: percentage points
        households_3_plus_error_points:
          type: number
          title: Households 3 Plus Error Points
          description: Mean absolute error in the share of households with three or more.
          unit: percentage points
        class_error_points:
          type: number
          title: Class Error Points
          description: The mean of those four.
          unit: percentage points
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - given
      - level
      - from_year
      - to_year
      - method
      - areas
      - vehicles_error_pct
      - worst_vehicles_error_pct
      - households_0_error_points
      - households_1_error_points
      - households_2_error_points
      - households_3_plus_error_points
      - class_error_points
      title: ServedHindcastRow
    ServedIncomeRow:
      properties:
        area_code:
          type: string
          title: Area Code
          description: Stats NZ code, a model area's short name, or NZ.
        area_name:
          type: string
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        income_group:
          type: integer
          title: Income Group
          description: '1 to 5, from the nation''s poorest fifth of households. The split is modelled: a census observes only
            the totals by size, by income and by number of vehicles.'
        households:
          type: integer
          title: Households
          description: Households of this kind.
          unit: households
        households_0:
          type: integer
          title: Households 0
          description: Those with no motor vehicle.
          unit: households
        households_1:
          type: integer
          title: Households 1
          description: Those with one motor vehicle.
          unit: households
        households_2:
          type: integer
          title: Households 2
          description: Those with two motor vehicles.
          unit: households
        households_3_plus:
          type: integer
          title: Households 3 Plus
          description: Those with three or more motor vehicles.
          unit: households
        household_vehicles:
          type: integer
          title: Household Vehicles
          description: Their vehicles as the census counts them, vans and utes too.
          unit: vehicles
        vehicles_per_household:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household
          description: Household vehicles per household.
          unit: vehicles/household
        basis:
          type: string
          enum:
          - observed
          - projected
          - extrapolated
          title: Basis
          description: That of the area's totals. Their split is modelled in every year.
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
        households_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households Growth
          description: households over its value in the year of growth_from.
        households_0_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 0 Growth
          description: households_0 over its value in the year of growth_from.
        households_1_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 1 Growth
          description: households_1 over its value in the year of growth_from.
        households_2_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 2 Growth
          description: households_2 over its value in the year of growth_from.
        households_3_plus_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 3 Plus Growth
          description: households_3_plus over its value in the year of growth_from.
        household_vehicles_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Household Vehicles Growth
          description: household_vehicles over its value in the year of growth_from.
        vehicles_per_household_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household Growth
          description: vehicles_per_household over its value in the year of growth_from.
      type: object
      required:
      - area_code
      - area_name
      - year
      - income_group
      - households
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - household_vehicles
      - vehicles_per_household
      - basis
      title: ServedIncomeRow
    ServedInputRow:
      properties:
        area_code:
          type: string
          title: Area Code
          description: A model area's short name, or NZ.
        area_name:
          type: string
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        basis:
          type: string
          enum:
          - observed
          - projected
          - extrapolated
          title: Basis
          description: observed to the base year, projected after it, extrapolated past an official projection.
        population:
          anyOf:
          - type: integer
          - type: 'null'
          title: Population
          description: The area's resident population at 30 June.
          unit: people
        adults:
          anyOf:
          - type: integer
          - type: 'null'
          title: Adults
          description: The area's people aged 15+.
          unit: people
        households:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households
          description: The area's households.
          unit: households
        gdp_per_capita:
          anyOf:
          - type: number
          - type: 'null'
          title: Gdp Per Capita
          description: The nation's real GDP per person.
          unit: real NZD/person
        gdp_per_capita_index:
          anyOf:
          - type: number
          - type: 'null'
          title: Gdp Per Capita Index
          description: The nation's real GDP per person.
          unit: index
        household_income_index:
          anyOf:
          - type: number
          - type: 'null'
          title: Household Income Index
          description: Real income per household, taken to follow GDP per person times the area's household size.
          unit: index
        car_price_index:
          anyOf:
          - type: number
          - type: 'null'
          title: Car Price Index
          description: Real car prices.
          unit: index
        fuel_price_index:
          anyOf:
          - type: number
          - type: 'null'
          title: Fuel Price Index
          description: The real pump price of fuel.
          unit: index
        national_cars_per_capita:
          anyOf:
          - type: number
          - type: 'null'
          title: National Cars Per Capita
          description: The nation's cars per person.
          unit: cars/person
        national_cars_per_capita_index:
          anyOf:
          - type: number
          - type: 'null'
          title: National Cars Per Capita Index
          description: The nation's cars per person.
          unit: index
        saturation:
          anyOf:
          - type: number
          - type: 'null'
          title: Saturation
          description: The ceiling on the nation's cars per person.
          unit: cars/person
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - area_code
      - area_name
      - year
      - basis
      - population
      - adults
      - households
      - gdp_per_capita
      - gdp_per_capita_index
      - household_income_index
      - car_price_index
      - fuel_price_index
      - national_cars_per_capita
      - national_cars_per_capita_index
      - saturation
      title: ServedInputRow
    ServedLicenceAgeRow:
      properties:
        year:
          type: integer
          title: Year
          description: Calendar year.
        sex:
          type: string
          title: Sex
          description: female or male.
        age_group:
          type: string
          title: Age Group
          description: Five years of age, or 85+.
        licence_holders:
          anyOf:
          - type: integer
          - type: 'null'
          title: Licence Holders
          description: People who hold a licence.
          unit: people
        licences_per_adult:
          anyOf:
          - type: number
          - type: 'null'
          title: Licences Per Adult
          description: Share of the group who hold a licence.
          unit: licences/adult
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - year
      - sex
      - age_group
      - licence_holders
      - licences_per_adult
      title: ServedLicenceAgeRow
    ServedLicenceRow:
      properties:
        year:
          type: integer
          title: Year
          description: Calendar year.
        adults:
          anyOf:
          - type: integer
          - type: 'null'
          title: Adults
          description: People aged 15+.
          unit: people
        licence_holders:
          anyOf:
          - type: integer
          - type: 'null'
          title: Licence Holders
          description: People who hold a licence.
          unit: people
        licences_per_adult:
          type: number
          title: Licences Per Adult
          description: Licence holders per person aged 15+.
          unit: licences/adult
        licences_per_woman:
          type: number
          title: Licences Per Woman
          description: The same for women.
          unit: licences/adult
        licences_per_man:
          type: number
          title: Licences Per Man
          description: The same for men.
          unit: licences/adult
        saturation_index:
          type: number
          title: Saturation Index
          description: What licence holding multiplies the saturation by.
          unit: ratio
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - year
      - adults
      - licence_holders
      - licences_per_adult
      - licences_per_woman
      - licences_per_man
      - saturation_index
      title: ServedLicenceRow
    ServedNationalRow:
      properties:
        area_code:
          type: string
          title: Area Code
          description: Stats NZ code, a model area's short name, or NZ.
        area_name:
          type: string
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        population:
          anyOf:
          - type: integer
          - type: 'null'
          title: Population
          description: Resident population at 30 June.
          unit: people
        cars:
          anyOf:
          - type: integer
          - type: 'null'
          title: Cars
          description: Registered cars, shared among areas by household vehicles, up to saturation.
          unit: cars
        cars_per_capita:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita
          description: Cars per person.
          unit: cars/person
        households:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households
          description: Households.
          unit: households
        households_0:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0
          description: Households with no motor vehicle.
          unit: households
        households_1:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 1
          description: Households with one motor vehicle.
          unit: households
        households_2:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 2
          description: Households with two motor vehicles.
          unit: households
        households_3_plus:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 3 Plus
          description: Households with three or more motor vehicles.
          unit: households
        household_vehicles:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles
          description: Vehicles as the census counts them, vans and utes too.
          unit: vehicles
        vehicles_per_household:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household
          description: Household vehicles per household.
          unit: vehicles/household
        basis:
          type: string
          enum:
          - observed
          - projected
          - extrapolated
          title: Basis
          description: observed up to the base year, then projected, and extrapolated past the areas' official projections.
          since: '1.1'
        household_vehicles_p05:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles P05
          description: 5th percentile of household vehicles.
          since: '1.1'
          unit: vehicles
        household_vehicles_p95:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles P95
          description: 95th percentile of household vehicles.
          since: '1.1'
          unit: vehicles
        households_0_p05:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0 P05
          description: 5th percentile of households with none.
          since: '1.1'
          unit: households
        households_0_p95:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0 P95
          description: 95th percentile of households with none.
          since: '1.1'
          unit: households
        saturation:
          anyOf:
          - type: number
          - type: 'null'
          title: Saturation
          description: The ceiling on cars per person.
          unit: cars/person
        saturation_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Saturation Lower
          description: The lowest plausible ceiling.
          unit: cars/person
        saturation_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Saturation Upper
          description: The highest plausible ceiling.
          unit: cars/person
        cars_per_capita_p05:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita P05
          description: 5th percentile of cars per person.
          unit: cars/person
        cars_per_capita_p95:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita P95
          description: 95th percentile of cars per person.
          unit: cars/person
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
        population_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Population Growth
          description: population over its value in the year of growth_from.
        cars_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Growth
          description: cars over its value in the year of growth_from.
        cars_per_capita_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita Growth
          description: cars_per_capita over its value in the year of growth_from.
        households_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households Growth
          description: households over its value in the year of growth_from.
        households_0_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 0 Growth
          description: households_0 over its value in the year of growth_from.
        households_1_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 1 Growth
          description: households_1 over its value in the year of growth_from.
        households_2_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 2 Growth
          description: households_2 over its value in the year of growth_from.
        households_3_plus_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 3 Plus Growth
          description: households_3_plus over its value in the year of growth_from.
        household_vehicles_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Household Vehicles Growth
          description: household_vehicles over its value in the year of growth_from.
        vehicles_per_household_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household Growth
          description: vehicles_per_household over its value in the year of growth_from.
      type: object
      required:
      - area_code
      - area_name
      - year
      - population
      - cars
      - cars_per_capita
      - households
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - household_vehicles
      - vehicles_per_household
      - saturation
      - saturation_lower
      - saturation_upper
      - cars_per_capita_p05
      - cars_per_capita_p95
      title: ServedNationalRow
    ServedOwnershipRow:
      properties:
        area_code:
          type: string
          title: Area Code
          description: Stats NZ code, a model area's short name, or NZ.
        area_name:
          type: string
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        population:
          anyOf:
          - type: integer
          - type: 'null'
          title: Population
          description: Resident population at 30 June.
          unit: people
        cars:
          anyOf:
          - type: integer
          - type: 'null'
          title: Cars
          description: Registered cars, shared among areas by household vehicles, up to saturation.
          unit: cars
        cars_per_capita:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita
          description: Cars per person.
          unit: cars/person
        households:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households
          description: Households.
          unit: households
        households_0:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0
          description: Households with no motor vehicle.
          unit: households
        households_1:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 1
          description: Households with one motor vehicle.
          unit: households
        households_2:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 2
          description: Households with two motor vehicles.
          unit: households
        households_3_plus:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 3 Plus
          description: Households with three or more motor vehicles.
          unit: households
        household_vehicles:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles
          description: Vehicles as the census counts them, vans and utes too.
          unit: vehicles
        vehicles_per_household:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household
          description: Household vehicles per household.
          unit: vehicles/household
        basis:
          type: string
          enum:
          - observed
          - projected
          - extrapolated
          title: Basis
          description: observed up to the base year, then projected, and extrapolated past the areas' official projections.
          since: '1.1'
        household_vehicles_p05:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles P05
          description: 5th percentile of household vehicles.
          since: '1.1'
          unit: vehicles
        household_vehicles_p95:
          anyOf:
          - type: integer
          - type: 'null'
          title: Household Vehicles P95
          description: 95th percentile of household vehicles.
          since: '1.1'
          unit: vehicles
        households_0_p05:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0 P05
          description: 5th percentile of households with none.
          since: '1.1'
          unit: households
        households_0_p95:
          anyOf:
          - type: integer
          - type: 'null'
          title: Households 0 P95
          description: 95th percentile of households with none.
          since: '1.1'
          unit: households
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
        population_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Population Growth
          description: population over its value in the year of growth_from.
        cars_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Growth
          description: cars over its value in the year of growth_from.
        cars_per_capita_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Cars Per Capita Growth
          description: cars_per_capita over its value in the year of growth_from.
        households_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households Growth
          description: households over its value in the year of growth_from.
        households_0_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 0 Growth
          description: households_0 over its value in the year of growth_from.
        households_1_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 1 Growth
          description: households_1 over its value in the year of growth_from.
        households_2_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 2 Growth
          description: households_2 over its value in the year of growth_from.
        households_3_plus_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 3 Plus Growth
          description: households_3_plus over its value in the year of growth_from.
        household_vehicles_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Household Vehicles Growth
          description: household_vehicles over its value in the year of growth_from.
        vehicles_per_household_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household Growth
          description: vehicles_per_household over its value in the year of growth_from.
      type: object
      required:
      - area_code
      - area_name
      - year
      - population
      - cars
      - cars_per_capita
      - households
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - household_vehicles
      - vehicles_per_household
      title: ServedOwnershipRow
    ServedParameterRow:
      properties:
        part:
          type: string
          title: Part
          description: national or vehicle_classes.
        model:
          type: string
          title: Model
          description: The model's name.
        parameter:
          type: string
          title: Parameter
          description: The parameter's name.
        description:
          type: string
          title: Description
          description: What it means.
        origin:
          type: string
          title: Origin
          description: 'source: as its source gave it. edited: changed since. entered: it has no source.'
        provenance:
          type: string
          title: Provenance
          description: Where the value used came from.
        estimate:
          type: number
          title: Estimate
          description: The value used.
          unit: as the model defines it
        std_error:
          anyOf:
          - type: number
          - type: 'null'
          title: Std Error
          description: Its standard error; null once edited.
          unit: as the model defines it
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - part
      - model
      - parameter
      - description
      - origin
      - provenance
      - estimate
      - std_error
      title: ServedParameterRow
    ServedScoreRow:
      properties:
        model:
          type: string
          title: Model
          description: The model, refitted at each origin.
        drivers:
          type: string
          title: Drivers
          description: 'true: as they turned out. extrapolated: as they could be guessed at the origin. assumed: the same,
            but with car prices growing as the set''s default scenario assumes.'
        horizon_years:
          anyOf:
          - type: integer
          - type: 'null'
          title: Horizon Years
          description: 'Years ahead. Null in the row that pools them: 1 to 10 years, in a version''s evidence.'
        first_origin:
          type: integer
          title: First Origin
          description: The earliest year that a forecast was made from.
        last_origin:
          type: integer
          title: Last Origin
          description: The latest.
        forecasts:
          type: integer
          title: Forecasts
          description: Forecasts compared with what happened.
          unit: forecasts
        mean_abs_error_pct:
          type: number
          title: Mean Abs Error Pct
          description: Mean absolute error.
          unit: '%'
        bias_pct:
          type: number
          title: Bias Pct
          description: Mean error; positive if the forecasts were too high.
          unit: '%'
        worst_error_pct:
          type: number
          title: Worst Error Pct
          description: Largest absolute error.
          unit: '%'
        coverage_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Coverage Pct
          description: Outcomes inside the 5-95% band, where one was simulated.
          unit: '%'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - model
      - drivers
      - horizon_years
      - first_origin
      - last_origin
      - forecasts
      - mean_abs_error_pct
      - bias_pct
      - worst_error_pct
      - coverage_pct
      title: ServedScoreRow
    ServedSizeRow:
      properties:
        area_code:
          type: string
          title: Area Code
          description: Stats NZ code, a model area's short name, or NZ.
        area_name:
          type: string
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        household_size:
          type: string
          title: Household Size
          description: 'People in the household: 1 to 4, or 5+. The split is modelled: a census observes only the totals by
            size, by income and by number of vehicles.'
        households:
          type: integer
          title: Households
          description: Households of this kind.
          unit: households
        households_0:
          type: integer
          title: Households 0
          description: Those with no motor vehicle.
          unit: households
        households_1:
          type: integer
          title: Households 1
          description: Those with one motor vehicle.
          unit: households
        households_2:
          type: integer
          title: Households 2
          description: Those with two motor vehicles.
          unit: households
        households_3_plus:
          type: integer
          title: Households 3 Plus
          description: Those with three or more motor vehicles.
          unit: households
        household_vehicles:
          type: integer
          title: Household Vehicles
          description: Their vehicles as the census counts them, vans and utes too.
          unit: vehicles
        vehicles_per_household:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household
          description: Household vehicles per household.
          unit: vehicles/household
        basis:
          type: string
          enum:
          - observed
          - projected
          - extrapolated
          title: Basis
          description: That of the area's totals. Their split is modelled in every year.
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
        households_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households Growth
          description: households over its value in the year of growth_from.
        households_0_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 0 Growth
          description: households_0 over its value in the year of growth_from.
        households_1_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 1 Growth
          description: households_1 over its value in the year of growth_from.
        households_2_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 2 Growth
          description: households_2 over its value in the year of growth_from.
        households_3_plus_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Households 3 Plus Growth
          description: households_3_plus over its value in the year of growth_from.
        household_vehicles_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Household Vehicles Growth
          description: household_vehicles over its value in the year of growth_from.
        vehicles_per_household_growth:
          anyOf:
          - type: number
          - type: 'null'
          title: Vehicles Per Household Growth
          description: vehicles_per_household over its value in the year of growth_from.
      type: object
      required:
      - area_code
      - area_name
      - year
      - household_size
      - households
      - households_0
      - households_1
      - households_2
      - households_3_plus
      - household_vehicles
      - vehicles_per_household
      - basis
      title: ServedSizeRow
    ServedTravelByAgeRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        age:
          anyOf:
          - type: string
          - type: 'null'
          title: Age
          description: Band of the calendar year less the year of manufacture.
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - age
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelByAgeRow
    ServedTravelByFuelRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        fuel:
          anyOf:
          - type: string
          - type: 'null'
          title: Fuel
          description: petrol, diesel, hybrid (plug-in or not) or electric.
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - fuel
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelByFuelRow
    ServedTravelByModelAreaRow:
      properties:
        area_code:
          anyOf:
          - type: string
          - type: 'null'
          title: Area Code
          description: Stats NZ code, or a model area's short name.
        area_name:
          anyOf:
          - type: string
          - type: 'null'
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - area_code
      - area_name
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelByModelAreaRow
    ServedTravelByOriginRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        origin:
          anyOf:
          - type: string
          - type: 'null'
          title: Origin
          description: new if first registered in New Zealand, or used_import.
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - origin
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelByOriginRow
    ServedTravelByRegionRow:
      properties:
        area_code:
          anyOf:
          - type: string
          - type: 'null'
          title: Area Code
          description: Stats NZ code, or a model area's short name.
        area_name:
          anyOf:
          - type: string
          - type: 'null'
          title: Area Name
          description: The area's name.
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - area_code
      - area_name
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelByRegionRow
    ServedTravelBySegmentRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelBySegmentRow
    ServedTravelByUseRow:
      properties:
        segment:
          anyOf:
          - type: string
          - type: 'null'
          title: Segment
          description: cars, or light_commercial for vans and utes.
        use:
          anyOf:
          - type: string
          - type: 'null'
          title: Use
          description: private or business.
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - segment
      - use
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelByUseRow
    ServedTravelRow:
      properties:
        year:
          type: integer
          title: Year
          description: Calendar year.
        vkt_million_km:
          type: number
          title: Vkt Million Km
          description: Vehicle kilometres travelled.
          unit: million km
        fuel_million_litres:
          type: number
          title: Fuel Million Litres
          description: Petrol and diesel.
          unit: million litres
        electricity_gwh:
          type: number
          title: Electricity Gwh
          description: Electricity for charging.
          unit: GWh
        co2e_kilotonnes:
          type: number
          title: Co2E Kilotonnes
          description: Greenhouse gas emissions.
          unit: kt CO2e
        revenue_million_nzd:
          type: number
          title: Revenue Million Nzd
          description: Excise and road user charges, in base-year dollars, no GST.
          unit: million NZD
        petrol_million_litres:
          type: number
          title: Petrol Million Litres
          description: Petrol.
          unit: million litres
        diesel_million_litres:
          type: number
          title: Diesel Million Litres
          description: Diesel.
          unit: million litres
        excise_million_nzd:
          type: number
          title: Excise Million Nzd
          description: Excise duty.
          unit: million NZD
        ruc_million_nzd:
          type: number
          title: Ruc Million Nzd
          description: Road user charges.
          unit: million NZD
        km_per_vehicle:
          anyOf:
          - type: number
          - type: 'null'
          title: Km Per Vehicle
          description: Travel over the stock at the end of the year.
          unit: km/vehicle
        running_cost_cents_per_km:
          anyOf:
          - type: number
          - type: 'null'
          title: Running Cost Cents Per Km
          description: Energy and road user charges, with GST.
          unit: cents/km
        vkt_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Growth Pct
          description: Growth in travel since the year before.
          unit: '%'
        vkt_linear_growth_pct:
          anyOf:
          - type: number
          - type: 'null'
          title: Vkt Linear Growth Pct
          description: Mean yearly rise in travel since the base year, over the base year's travel.
          unit: '% a year'
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - year
      - vkt_million_km
      - fuel_million_litres
      - electricity_gwh
      - co2e_kilotonnes
      - revenue_million_nzd
      - petrol_million_litres
      - diesel_million_litres
      - excise_million_nzd
      - ruc_million_nzd
      - km_per_vehicle
      - running_cost_cents_per_km
      - vkt_growth_pct
      - vkt_linear_growth_pct
      title: ServedTravelRow
    ServedVehicleClassRow:
      properties:
        year:
          type: integer
          title: Year
          description: Calendar year.
        population:
          anyOf:
          - type: integer
          - type: 'null'
          title: Population
          description: Resident population at 30 June.
          unit: people
        cars:
          anyOf:
          - type: integer
          - type: 'null'
          title: Cars
          description: Cars in the agreed national forecast.
          unit: cars
        cars_per_capita:
          type: number
          title: Cars Per Capita
          description: Cars per person in the agreed national forecast.
          unit: cars/person
        motorcycles:
          anyOf:
          - type: integer
          - type: 'null'
          title: Motorcycles
          description: Motorcycles in the diffusion model.
          unit: motorcycles
        motorcycles_per_capita:
          type: number
          title: Motorcycles Per Capita
          description: Motorcycles per person in the diffusion model.
          unit: motorcycles/person
        diffusion_cars_per_capita:
          type: number
          title: Diffusion Cars Per Capita
          description: The diffusion model's own cars, as a cross-check.
          unit: cars/person
        scenario:
          anyOf:
          - type: string
          - type: 'null'
          title: Scenario
          description: Given where several are asked for.
      type: object
      required:
      - year
      - population
      - cars
      - cars_per_capita
      - motorcycles
      - motorcycles_per_capita
      - diffusion_cars_per_capita
      title: ServedVehicleClassRow
    SetDocument:
      additionalProperties: false
      description: One version of an assumption set.
      properties:
        format_version:
          const: 1
          default: 1
          description: The version of this document's format.
          title: Format Version
          type: integer
        title:
          description: A short name for people.
          maxLength: 4000
          minLength: 1
          title: Title
          type: string
        description:
          description: What the set is for, and who has endorsed it.
          maxLength: 4000
          minLength: 1
          title: Description
          type: string
        edition:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: 'The edition of the bundled set that this began from. A later one is offered as a draft. Default: the
            first.'
          likely:
          - 1
          - 1000
          title: Edition
          unit: number
        base_year:
          description: The first year served. Its ownership is observed, as that of later years may be.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Base Year
          type: integer
          unit: year
        horizon_year:
          description: The last year forecast.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Horizon Year
          type: integer
          unit: year
        base_cars:
          anyOf:
          - maximum: 2000000000.0
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: 'Cars observed in the base year. Default: the history''s cars per head.'
          likely:
          - 1000000.0
          - 6000000.0
          title: Base Cars
          unit: cars
        default_scenario:
          description: The scenario served when a caller names none.
          maxLength: 4000
          minLength: 1
          pattern: ^[a-z0-9][a-z0-9_-]{0,39}$
          title: Default Scenario
          type: string
        scenarios:
          description: Scenarios, by name.
          maxProperties: 12
          minProperties: 1
          patternProperties:
            ^[a-z0-9][a-z0-9_-]{0,39}$:
              $ref: '#/components/schemas/Scenario'
          title: Scenarios
          type: object
        history:
          $ref: '#/components/schemas/Table_HistoryYear_'
          description: Observed ownership and its drivers.
        adult_shares:
          $ref: '#/components/schemas/Table_AdultShare_'
          description: Projected share aged 15+, interpolated linearly from the last year in the history.
        national:
          $ref: '#/components/schemas/National'
          description: The national ownership model.
        population:
          anyOf:
          - $ref: '#/components/schemas/Population'
          - type: 'null'
          default: null
          description: Without it, a set gives rates but no counts.
        regional:
          anyOf:
          - $ref: '#/components/schemas/Regional'
          - type: 'null'
          default: null
          description: Without it, a set is national only.
        area_ownership:
          anyOf:
          - $ref: '#/components/schemas/AreaOwnership'
          - type: 'null'
          default: null
          description: The household model that sets each area's vehicles. Without it, all areas grow alike.
        vehicle_classes:
          anyOf:
          - $ref: '#/components/schemas/VehicleClassesPart'
          - type: 'null'
          default: null
          description: Cars and motorcycles.
        household_model:
          anyOf:
          - $ref: '#/components/schemas/HouseholdModelPart'
          - type: 'null'
          default: null
          description: A household ownership model, for zones.
        licences:
          anyOf:
          - $ref: '#/components/schemas/LicencesPart'
          - type: 'null'
          default: null
          description: Licence holding by cohort.
        fleet:
          anyOf:
          - $ref: '#/components/schemas/FleetPart'
          - type: 'null'
          default: null
          description: Fleet turnover.
        travel:
          anyOf:
          - $ref: '#/components/schemas/TravelPart'
          - type: 'null'
          default: null
          description: Travel, fuel, emissions and revenue.
        allocation:
          anyOf:
          - $ref: '#/components/schemas/AllocationPart'
          - type: 'null'
          default: null
          description: The default method for zones, and census zones.
        tolerances:
          anyOf:
          - $ref: '#/components/schemas/Tolerances'
          - type: 'null'
          default: null
          description: How far a regional model's own figures may stray.
      required:
      - title
      - description
      - base_year
      - horizon_year
      - default_scenario
      - scenarios
      - history
      - adult_shares
      - national
      title: SetDocument
      type: object
    SetList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/SetRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: SetList
    SetRow:
      properties:
        set:
          type: string
          title: Set
        title:
          type: string
          title: Title
        current_version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Current Version
          description: Null if every version has been withdrawn.
        newest_version:
          type: integer
          title: Newest Version
        content_hash:
          type: string
          title: Content Hash
          description: This and what follows are the current version's, or else the newest's.
        published_at:
          type: string
          format: date-time
          title: Published At
        base_year:
          type: integer
          title: Base Year
        horizon_year:
          type: integer
          title: Horizon Year
        default_scenario:
          type: string
          title: Default Scenario
        scenarios:
          items:
            type: string
          type: array
          title: Scenarios
      type: object
      required:
      - set
      - title
      - current_version
      - newest_version
      - content_hash
      - published_at
      - base_year
      - horizon_year
      - default_scenario
      - scenarios
      title: SetRow
    SizeForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedSizeRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: SizeForecast
    SizeIncomeTie:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        strength:
          description: Log odds for each unit of log size x income rank.
          likely:
          - 0.5
          - 3
          maximum: 4
          minimum: 0
          title: Strength
          type: number
          unit: log odds
      required:
      - source
      - strength
      title: SizeIncomeTie
      type: object
    SurveyHousehold:
      additionalProperties: false
      properties:
        weight:
          default: 1.0
          description: Households represented.
          likely:
          - 0.001
          - 1000000000.0
          maximum: 1000000000000.0
          minimum: 1.0e-09
          title: Weight
          type: number
          unit: households
        household_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: The household's type, such as its life cycle stage.
          title: Household Type
        income:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Household income.
          likely:
          - 0
          - 2000000.0
          title: Income
          unit: currency a year
        persons:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Members.
          likely:
          - 0
          - 12
          title: Persons
          unit: people
        adults:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Adults.
          likely:
          - 0
          - 12
          title: Adults
          unit: people
        workers:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Adults employed.
          likely:
          - 0
          - 12
          title: Workers
          unit: people
        part_time_workers:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Those of the workers who work part time.
          likely:
          - 0
          - 12
          title: Part Time Workers
          unit: people
        company_cars:
          anyOf:
          - maximum: 20
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: Company cars.
          likely:
          - 0
          - 3
          title: Company Cars
          unit: cars
        licences_per_adult:
          anyOf:
          - maximum: 10
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Licences per adult.
          likely:
          - 0
          - 2
          title: Licences Per Adult
          unit: licences/adult
        purchase_cost:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: An index of the cost of buying a car.
          likely:
          - 0
          - 10000000.0
          title: Purchase Cost
          unit: index
        use_cost:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: An index of the cost of running one.
          likely:
          - 0
          - 10000000.0
          title: Use Cost
          unit: index
        pt_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Access by public transport, on any one scale.
          likely:
          - 0
          - 10000000.0
          title: Pt Access
          unit: index
        car_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Access by car, on any one scale.
          likely:
          - 0
          - 10000000.0
          title: Car Access
          unit: index
        density:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: "People per km\xB2 where it lives."
          likely:
          - 0
          - 100000.0
          title: Density
          unit: people/km2
        vehicles:
          description: Vehicles available to the household.
          likely:
          - 0
          - 12
          maximum: 100
          minimum: 0
          title: Vehicles
          type: integer
          unit: vehicles
        area_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: The type of area that it lives in.
          title: Area Type
        income_low:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: In place of income, its band's floor.
          likely:
          - 0
          - 1000000000.0
          title: Income Low
          unit: currency a year
        income_high:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The band's top; blank if open.
          likely:
          - 0
          - 1000000000.0
          title: Income High
          unit: currency a year
      required:
      - vehicles
      title: SurveyHousehold
      type: object
    Switching:
      additionalProperties: false
      description: A petrol price above its trend brings later years' matrices forward (Whorf's eqs 6-8).
      properties:
        switching_matrices:
          $ref: '#/components/schemas/Table_SwitchingRow_'
          description: What owners buy next, in two or more years.
        fuel_price_trend_pct:
          description: The growth in petrol prices that the matrices' trend already reflects.
          likely:
          - 0.5
          - 10
          maximum: 50
          minimum: 0.1
          title: Fuel Price Trend Pct
          type: number
          unit: '% a year'
        fuel_cost_weight:
          description: Fuel's share of the cost of motoring.
          likely:
          - 0.05
          - 0.5
          maximum: 1
          minimum: 0
          title: Fuel Cost Weight
          type: number
          unit: fraction
        first_time_buyers_pct:
          default: 0.0
          description: Buyers who had no vehicle.
          likely:
          - 0
          - 30
          maximum: 100
          minimum: 0
          title: First Time Buyers Pct
          type: number
          unit: '%'
        reason:
          description: Why these were chosen.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - switching_matrices
      - fuel_price_trend_pct
      - fuel_cost_weight
      - reason
      title: Switching
      type: object
    SwitchingRow:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        owned:
          anyOf:
          - enum:
            - petrol
            - diesel
            - hybrid
            - electric
            type: string
          - const: none
            type: string
          description: The fuel of the buyer's last vehicle, or none.
          title: Owned
        petrol:
          description: Share of these buyers who choose petrol.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Petrol
          type: number
          unit: fraction
        diesel:
          description: Share of these buyers who choose diesel.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Diesel
          type: number
          unit: fraction
        hybrid:
          description: Share of these buyers who choose a hybrid.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Hybrid
          type: number
          unit: fraction
        electric:
          description: Share of these buyers who choose electric.
          likely:
          - 0
          - 1
          maximum: 1
          minimum: 0
          title: Electric
          type: number
          unit: fraction
      required:
      - segment
      - year
      - owned
      - petrol
      - diesel
      - hybrid
      - electric
      title: SwitchingRow
      type: object
    Table_AdultShare_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/AdultShare'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[AdultShare]
      type: object
    Table_AgeGroup_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/AgeGroup'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[AgeGroup]
      type: object
    Table_AreaProjection_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/AreaProjection'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[AreaProjection]
      type: object
    Table_BaseFlow_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/BaseFlow'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[BaseFlow]
      type: object
    Table_BaseTravel_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/BaseTravel'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[BaseTravel]
      type: object
    Table_BusinessShare_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/BusinessShare'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[BusinessShare]
      type: object
    Table_CensusDistrict_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/CensusDistrict'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[CensusDistrict]
      type: object
    Table_CensusZone_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/CensusZone'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[CensusZone]
      type: object
    Table_Coefficient_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/Coefficient'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[Coefficient]
      type: object
    Table_CohortRates_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/CohortRates'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[CohortRates]
      type: object
    Table_DistanceAtAge_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/DistanceAtAge'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[DistanceAtAge]
      type: object
    Table_DistrictAdultShare_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/DistrictAdultShare'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[DistrictAdultShare]
      type: object
    Table_DistrictCentre_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/DistrictCentre'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[DistrictCentre]
      type: object
    Table_DistrictEstimate_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/DistrictEstimate'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[DistrictEstimate]
      type: object
    Table_DistrictHouseholds_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/DistrictHouseholds'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[DistrictHouseholds]
      type: object
    Table_DistrictInRegion_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/DistrictInRegion'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[DistrictInRegion]
      type: object
    Table_District_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/District'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[District]
      type: object
    Table_EarlierCensusDistrict_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/EarlierCensusDistrict'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[EarlierCensusDistrict]
      type: object
    Table_EntryAge_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/EntryAge'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[EntryAge]
      type: object
    Table_ExitsAtAge_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/ExitsAtAge'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[ExitsAtAge]
      type: object
    Table_FuelEconomy_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/FuelEconomy'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[FuelEconomy]
      type: object
    Table_FuelStock_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/FuelStock'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[FuelStock]
      type: object
    Table_HistoryYear_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/HistoryYear'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[HistoryYear]
      type: object
    Table_Holding_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/Holding'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[Holding]
      type: object
    Table_HouseholdProjection_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/HouseholdProjection'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[HouseholdProjection]
      type: object
    Table_IncomeGroup_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/IncomeGroup'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[IncomeGroup]
      type: object
    Table_ModelAreaAlias_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/ModelAreaAlias'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[ModelAreaAlias]
      type: object
    Table_ModelAreaMember_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/ModelAreaMember'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[ModelAreaMember]
      type: object
    Table_ModelAreaZone_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/ModelAreaZone'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[ModelAreaZone]
      type: object
    Table_NationalEstimate_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/NationalEstimate'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[NationalEstimate]
      type: object
    Table_NationalProjection_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/NationalProjection'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[NationalProjection]
      type: object
    Table_OutsideForecast_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/OutsideForecast'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[OutsideForecast]
      type: object
    Table_OwnershipCoefficient_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/OwnershipCoefficient'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[OwnershipCoefficient]
      type: object
    Table_ParameterCorrelation_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/ParameterCorrelation'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[ParameterCorrelation]
      type: object
    Table_RegionEstimate_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/RegionEstimate'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[RegionEstimate]
      type: object
    Table_Region_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/Region'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[Region]
      type: object
    Table_RegionalDistance_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/RegionalDistance'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[RegionalDistance]
      type: object
    Table_SampleHousehold_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/SampleHousehold'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[SampleHousehold]
      type: object
    Table_SaturationLevel_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/SaturationLevel'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[SaturationLevel]
      type: object
    Table_SeriesLink_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/SeriesLink'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[SeriesLink]
      type: object
    Table_SwitchingRow_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/SwitchingRow'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[SwitchingRow]
      type: object
    Table_Vintage_:
      additionalProperties: false
      properties:
        source:
          description: Publisher, table and release; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        basis:
          description: Whether the figures are observations, a publisher's projection, computed from those, or judgement.
          enum:
          - observed
          - projected
          - derived
          - assumed
          title: Basis
          type: string
        rows:
          description: The table's rows.
          items:
            $ref: '#/components/schemas/Vintage'
          maxItems: 200000
          minItems: 1
          title: Rows
          type: array
      required:
      - source
      - basis
      - rows
      title: Table[Vintage]
      type: object
    Tolerances:
      additionalProperties: false
      description: How far a regional model's own figures may stray from the control totals, and from each other.
      properties:
        agree_pct:
          default: 5.0
          description: A total or a rate within this of its control agrees.
          likely:
          - 1
          - 10
          maximum: 100
          minimum: 0
          title: Agree Pct
          type: number
          unit: '%'
        class_agree_pct:
          default: 10.0
          description: The same for households in one vehicle class.
          likely:
          - 1
          - 20
          maximum: 100
          minimum: 0
          title: Class Agree Pct
          type: number
          unit: '%'
        review_pct:
          default: 20.0
          description: Beyond this, both forecasts should be reviewed.
          likely:
          - 5
          - 30
          maximum: 100
          minimum: 0
          title: Review Pct
          type: number
          unit: '%'
        consistency_pct:
          default: 1.0
          description: Rounding allowed between figures that should be equal.
          likely:
          - 0.1
          - 2
          maximum: 100
          minimum: 0
          title: Consistency Pct
          type: number
          unit: '%'
        ceiling_cars_per_adult:
          default: 1.0
          description: Deutschman's ceiling on cars per head is this times the share aged 15+.
          likely:
          - 0.85
          - 1.2
          maximum: 3
          minimum: 0.3
          title: Ceiling Cars Per Adult
          type: number
          unit: cars/adult
        most_vehicles_in_3_plus:
          default: 4.2
          description: The highest believable mean for households with three or more.
          likely:
          - 3.6
          - 4.5
          maximum: 10
          minimum: 3
          title: Most Vehicles In 3 Plus
          type: number
          unit: vehicles/household
        reason:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Why these tolerances were chosen.
          title: Reason
      title: Tolerances
      type: object
    Totals:
      additionalProperties: false
      properties:
        households_0:
          description: Households with no vehicle.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000
          minimum: 0
          title: Households 0
          type: integer
          unit: households
        households_1:
          description: Households with one.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000
          minimum: 0
          title: Households 1
          type: integer
          unit: households
        households_2:
          description: Households with two.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000
          minimum: 0
          title: Households 2
          type: integer
          unit: households
        households_3_plus:
          description: Households with three or more.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000
          minimum: 0
          title: Households 3 Plus
          type: integer
          unit: households
      required:
      - households_0
      - households_1
      - households_2
      - households_3_plus
      title: Totals
      type: object
    TravelByAgeForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelByAgeRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelByAgeForecast
    TravelByFuelForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelByFuelRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelByFuelForecast
    TravelByModelAreaForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelByModelAreaRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelByModelAreaForecast
    TravelByOriginForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelByOriginRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelByOriginForecast
    TravelByRegionForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelByRegionRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelByRegionForecast
    TravelBySegmentForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelBySegmentRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelBySegmentForecast
    TravelByUseForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelByUseRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelByUseForecast
    TravelForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedTravelRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: TravelForecast
    TravelPart:
      additionalProperties: false
      properties:
        base_travel:
          $ref: '#/components/schemas/Table_BaseTravel_'
          description: Observed travel, which the forecast pivots on.
        distance_by_age:
          $ref: '#/components/schemas/Table_DistanceAtAge_'
          description: 'Distance by age: interpolated, and level beyond.'
        fuel_economy:
          $ref: '#/components/schemas/Table_FuelEconomy_'
          description: 'Energy use by year built: interpolated, and level beyond.'
        regional_distance:
          anyOf:
          - $ref: '#/components/schemas/Table_RegionalDistance_'
          - type: 'null'
          default: null
          description: How far each region's cars are driven. A region left out has 1.
        on_road:
          $ref: '#/components/schemas/OnRoad'
          description: From the test cycle to the road.
        emissions:
          $ref: '#/components/schemas/Emissions'
          description: Emission factors.
        prices:
          $ref: '#/components/schemas/Prices'
          description: Energy prices in the base year.
        base_charges:
          $ref: '#/components/schemas/BaseCharges'
          description: Excise and road user charges in the base year.
        cost_response:
          $ref: '#/components/schemas/CostResponse'
          description: How travel and fuel use respond to costs.
        income_response:
          $ref: '#/components/schemas/IncomeResponse'
          description: How distance responds to income.
        ownership_response:
          $ref: '#/components/schemas/OwnershipResponse'
          description: How distance falls as more vehicles share the driving.
        distance_trend:
          anyOf:
          - $ref: '#/components/schemas/DistanceTrend'
          - type: 'null'
          default: null
          description: Changing habits, such as working from home.
        public_transport_response:
          anyOf:
          - $ref: '#/components/schemas/PublicTransportResponse'
          - type: 'null'
          default: null
          description: Needed by the public transport lever.
        business_distance:
          anyOf:
          - $ref: '#/components/schemas/BusinessDistance'
          - type: 'null'
          default: null
          description: Splits travel by the fleet's business shares.
        levers:
          anyOf:
          - $ref: '#/components/schemas/Levers'
          - type: 'null'
          default: null
          description: Policy after the base year. Until a lever's first year, the base year's setting holds.
        scenario_levers:
          anyOf:
          - maxProperties: 12
            patternProperties:
              ^[a-z0-9][a-z0-9_-]{0,39}$:
                $ref: '#/components/schemas/Levers'
            type: object
          - type: 'null'
          default: null
          description: Levers that differ in a scenario, by its name.
          title: Scenario Levers
      required:
      - base_travel
      - distance_by_age
      - fuel_economy
      - on_road
      - emissions
      - prices
      - base_charges
      - cost_response
      - income_response
      - ownership_response
      title: TravelPart
      type: object
    UrbanDrift:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        coefficient:
          description: Added each year to the logit of having a vehicle, times the area's density term less the nation's.
          likely:
          - -0.02
          - 0
          maximum: 0.2
          minimum: -0.2
          title: Coefficient
          type: number
          unit: logit a year
      required:
      - source
      - coefficient
      title: UrbanDrift
      type: object
    VehicleClassForecast:
      properties:
        set:
          type: string
          title: Set
          description: The assumption set.
          examples:
          - nz
        version:
          type: integer
          title: Version
          description: Its version. Pin this to get the same bytes again.
          examples:
          - 1
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the version's document as canonical JSON (RFC 8785).
        published_at:
          type: string
          title: Published At
          description: When the version was published.
          examples:
          - '2026-12-01T09:30:00.000000Z'
        scenario:
          type: string
          title: Scenario
          description: The scenario, or several with commas between.
          examples:
          - medium
        sources:
          anyOf:
          - additionalProperties:
              type: string
            type: object
          - type: 'null'
          title: Sources
          description: 'In a table of inputs: where each column came from.'
        rows:
          items:
            $ref: '#/components/schemas/ServedVehicleClassRow'
          type: array
          title: Rows
      type: object
      required:
      - set
      - version
      - content_hash
      - published_at
      - scenario
      - rows
      title: VehicleClassForecast
    VehicleClassesPart:
      additionalProperties: false
      description: Starts from the history's cars and motorcycles per head in the base year.
      properties:
        model:
          $ref: '#/components/schemas/FittedModel'
          description: One of Lee and Shiaw's diffusion models.
      required:
      - model
      title: VehicleClassesPart
      type: object
    VehicleResponse:
      additionalProperties: false
      properties:
        source:
          description: The evidence for this figure; for an assumption, the reason.
          maxLength: 4000
          minLength: 1
          title: Source
          type: string
        elasticity:
          description: The % change in vehicles for a 1% rise.
          likely:
          - -0.2
          - 0
          maximum: 0
          minimum: -1
          title: Elasticity
          type: number
          unit: elasticity
      required:
      - source
      - elasticity
      title: VehicleResponse
      type: object
    VersionList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/VersionRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: VersionList
    VersionRow:
      properties:
        set:
          type: string
          title: Set
        version:
          type: integer
          title: Version
        status:
          type: string
          enum:
          - current
          - superseded
          - withdrawn
          title: Status
        title:
          type: string
          title: Title
        note:
          type: string
          title: Note
          description: Why it was published.
        published_at:
          type: string
          format: date-time
          title: Published At
        published_by:
          type: string
          title: Published By
        approved_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Approved By
        withdrawn_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Withdrawn At
        withdrawn_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Withdrawn By
        withdrawal_reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Withdrawal Reason
        base_year:
          type: integer
          title: Base Year
        horizon_year:
          type: integer
          title: Horizon Year
        default_scenario:
          type: string
          title: Default Scenario
        scenarios:
          items:
            type: string
          type: array
          title: Scenarios
        tables:
          items:
            type: string
          type: array
          title: Tables
          description: The results frozen at publication.
        content_hash:
          type: string
          title: Content Hash
          description: SHA-256 of the document as canonical JSON, which is how it is served.
        results_hash:
          type: string
          title: Results Hash
          description: SHA-256 over the hashes of every table of results.
        engine_version:
          type: string
          title: Engine Version
        editors:
          items:
            type: string
          type: array
          title: Editors
          description: Who made and changed its draft. A bundled version has none.
        draft_id:
          anyOf:
          - type: string
          - type: 'null'
          title: Draft Id
          description: The draft that it was made from, as the audit log names it.
      type: object
      required:
      - set
      - version
      - status
      - title
      - note
      - published_at
      - published_by
      - approved_by
      - withdrawn_at
      - withdrawn_by
      - withdrawal_reason
      - base_year
      - horizon_year
      - default_scenario
      - scenarios
      - tables
      - content_hash
      - results_hash
      - engine_version
      - editors
      - draft_id
      title: VersionRow
    Vintage:
      additionalProperties: false
      properties:
        segment:
          description: cars, or light_commercial for vans and utes.
          enum:
          - cars
          - light_commercial
          title: Segment
          type: string
        origin:
          description: new if first registered in New Zealand, or used_import.
          enum:
          - new
          - used_import
          title: Origin
          type: string
        year_of_manufacture:
          description: Year of manufacture.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year Of Manufacture
          type: integer
          unit: year
        vehicles:
          description: Vehicles at the end of the base year.
          likely:
          - 0
          - 6000000.0
          maximum: 2000000000.0
          minimum: 0
          title: Vehicles
          type: integer
          unit: vehicles
      required:
      - segment
      - origin
      - year_of_manufacture
      - vehicles
      title: Vintage
      type: object
    Withdrawal:
      additionalProperties: false
      properties:
        reason:
          description: Why the version should no longer be used.
          maxLength: 4000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: Withdrawal
      type: object
    ZonalRegressionRequestBody:
      additionalProperties: false
      properties:
        model:
          anyOf:
          - const: zonal_regression
            type: string
          - type: 'null'
          default: null
          title: Model
        zones:
          description: Zones at one date or more.
          items:
            $ref: '#/components/schemas/ObservedZoneYear'
          maxItems: 50000
          minItems: 1
          title: Zones
          type: array
        future:
          anyOf:
          - items:
              $ref: '#/components/schemas/ZoneYear'
            maxItems: 50000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Zones to predict.
          title: Future
      title: ZonalRegressionRequestBody
      type: object
    Zone:
      additionalProperties: false
      description: Only `zone` and `households` are required. A zero income, size or density is read as unknown.
      properties:
        zone:
          description: The zone's code. It stays text.
          maxLength: 100
          minLength: 1
          pattern: ^[^\x00-\x1f\ufffe\uffff]*$
          title: Zone
          type: string
        year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: In a table of several years, the row's.
          likely:
          - 1900
          - 2200
          title: Year
          unit: year
        scenario:
          anyOf:
          - maxLength: 100
            minLength: 1
            pattern: ^[^\x00-\x1f\ufffe\uffff]*$
            type: string
          - type: 'null'
          default: null
          description: In a table of several scenarios, the row's.
          title: Scenario
        unknown:
          anyOf:
          - items:
              enum:
              - base_households_0
              - base_households_1
              - base_households_2
              - base_households_3_plus
              type: string
            maxItems: 4
            type: array
          - type: 'null'
          default: null
          description: The base-year counts that are confidential, as against zero.
          title: Unknown
        households:
          description: Households in the forecast year.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000
          minimum: 0
          title: Households
          type: number
          unit: households
        base_households_0:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households with no vehicle.
          likely:
          - 0
          - 2000000.0
          title: Base Households 0
          unit: households
        base_households_1:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households with one.
          likely:
          - 0
          - 2000000.0
          title: Base Households 1
          unit: households
        base_households_2:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households with two.
          likely:
          - 0
          - 2000000.0
          title: Base Households 2
          unit: households
        base_households_3_plus:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households with three or more.
          likely:
          - 0
          - 2000000.0
          title: Base Households 3 Plus
          unit: households
        base_income:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Median or mean household income in the base year.
          likely:
          - 0
          - 1000000000000.0
          title: Base Income
          unit: any currency
        income:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same in the forecast year; it may be nominal.
          likely:
          - 0
          - 1000000000000.0
          title: Income
          unit: any currency
        base_household_size:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: People per household in the base year.
          likely:
          - 0
          - 100
          title: Base Household Size
          unit: people/household
        household_size:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same in the forecast year.
          likely:
          - 0
          - 100
          title: Household Size
          unit: people/household
        base_density:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Households or people per unit of area in the base year.
          likely:
          - 0
          - 1000000000000.0
          title: Base Density
          unit: any
        density:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same in the forecast year.
          likely:
          - 0
          - 1000000000000.0
          title: Density
          unit: any
        base_adults:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Adults per household in the base year.
          likely:
          - 0
          - 100
          title: Base Adults
          unit: adults/household
        adults:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same in the forecast year.
          likely:
          - 0
          - 100
          title: Adults
          unit: adults/household
        base_workers:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Workers per household in the base year.
          likely:
          - 0
          - 100
          title: Base Workers
          unit: workers/household
        workers:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same in the forecast year.
          likely:
          - 0
          - 100
          title: Workers
          unit: workers/household
        base_pt_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Public transport access in the base year.
          likely:
          - 0
          - 1000000000.0
          title: Base Pt Access
          unit: as in the model
        pt_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same in the forecast year.
          likely:
          - 0
          - 1000000000.0
          title: Pt Access
          unit: as in the model
        base_car_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Access by car in the base year.
          likely:
          - 0
          - 1000000000.0
          title: Base Car Access
          unit: as in the model
        car_access:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same in the forecast year.
          likely:
          - 0
          - 1000000000.0
          title: Car Access
          unit: as in the model
        base_area_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: The household model's area type.
          title: Base Area Type
        area_type:
          anyOf:
          - pattern: ^[^\x00-\x1f\ufffe\uffff]{1,40}$
            type: string
          - type: 'null'
          default: null
          description: The same in the forecast year.
          title: Area Type
        base_size_1:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households of one person.
          likely:
          - 0
          - 2000000.0
          title: Base Size 1
          unit: households
        base_size_2:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households of two people.
          likely:
          - 0
          - 2000000.0
          title: Base Size 2
          unit: households
        base_size_3:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households of three.
          likely:
          - 0
          - 2000000.0
          title: Base Size 3
          unit: households
        base_size_4:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households of four.
          likely:
          - 0
          - 2000000.0
          title: Base Size 4
          unit: households
        base_size_5_plus:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Base-year households of five or more.
          likely:
          - 0
          - 2000000.0
          title: Base Size 5 Plus
          unit: households
        size_1:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Forecast households of one person.
          likely:
          - 0
          - 2000000.0
          title: Size 1
          unit: households
        size_2:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Forecast households of two people.
          likely:
          - 0
          - 2000000.0
          title: Size 2
          unit: households
        size_3:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Forecast households of three.
          likely:
          - 0
          - 2000000.0
          title: Size 3
          unit: households
        size_4:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Forecast households of four.
          likely:
          - 0
          - 2000000.0
          title: Size 4
          unit: households
        size_5_plus:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Forecast households of five or more.
          likely:
          - 0
          - 2000000.0
          title: Size 5 Plus
          unit: households
        keep:
          anyOf:
          - maxProperties: 500
            patternProperties:
              ^[^\x00-\x1f\ufffe\uffff]*$:
                anyOf:
                - maxLength: 4000
                  type: string
                - exclusiveMaximum: 9007199254740992
                  exclusiveMinimum: -9007199254740992
                  type: integer
                - type: number
                - type: 'null'
            propertyNames:
              maxLength: 100
              minLength: 1
            type: object
          - type: 'null'
          default: null
          description: The zone's name, or anything else to copy to its result.
          title: Keep
      required:
      - zone
      - households
      title: Zone
      type: object
    ZoneCategory:
      additionalProperties: false
      description: One kind of household in one zone. Base counts from a survey, or else the set, say how the kind leans.
      properties:
        zone:
          description: The zone's code. It stays text.
          maxLength: 100
          minLength: 1
          pattern: ^[^\x00-\x1f\ufffe\uffff]*$
          title: Zone
          type: string
        year:
          anyOf:
          - maximum: 2200
            minimum: 1900
            type: integer
          - type: 'null'
          default: null
          description: In a table of several years, the row's.
          likely:
          - 1900
          - 2200
          title: Year
          unit: year
        scenario:
          anyOf:
          - maxLength: 100
            minLength: 1
            pattern: ^[^\x00-\x1f\ufffe\uffff]*$
            type: string
          - type: 'null'
          default: null
          description: In a table of several scenarios, the row's.
          title: Scenario
        unknown:
          anyOf:
          - items:
              enum:
              - base_households_0
              - base_households_1
              - base_households_2
              - base_households_3_plus
              type: string
            maxItems: 4
            type: array
          - type: 'null'
          default: null
          description: The base-year counts that are confidential, as against zero.
          title: Unknown
        category:
          description: The household category, such as a life cycle stage or a size.
          maxLength: 100
          minLength: 1
          pattern: ^[^\x00-\x1f\ufffe\uffff]*$
          title: Category
          type: string
        households:
          description: Households in the forecast year. They are scaled to the zone's.
          likely:
          - 0
          - 2000000.0
          maximum: 1000000000
          minimum: 0
          title: Households
          type: number
          unit: households
        adults:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Adults in such a household.
          likely:
          - 1
          - 4
          title: Adults
          unit: adults/household
        household_size:
          anyOf:
          - pattern: ^[1-9][0-9]?([.][0-9]{1,20}|[+])?$
            type: string
          - type: 'null'
          default: null
          description: People in such a household, such as 2, 2.4 or 5+.
          title: Household Size
        income_group:
          anyOf:
          - maximum: 5
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Its fifth of the nation by income.
          likely:
          - 1
          - 5
          title: Income Group
          unit: number
        base_households_0:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Surveyed households with no vehicle.
          likely:
          - 0
          - 2000000.0
          title: Base Households 0
          unit: households
        base_households_1:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Surveyed households with one.
          likely:
          - 0
          - 2000000.0
          title: Base Households 1
          unit: households
        base_households_2:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Surveyed households with two.
          likely:
          - 0
          - 2000000.0
          title: Base Households 2
          unit: households
        base_households_3_plus:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Surveyed households with three or more.
          likely:
          - 0
          - 2000000.0
          title: Base Households 3 Plus
          unit: households
      required:
      - zone
      - category
      - households
      title: ZoneCategory
      type: object
    ZoneYear:
      additionalProperties: false
      properties:
        zone:
          description: The zone's code. It stays text.
          maxLength: 100
          minLength: 1
          pattern: ^[^\x00-\x1f\ufffe\uffff]*$
          title: Zone
          type: string
        year:
          description: Calendar year.
          likely:
          - 1900
          - 2200
          maximum: 2200
          minimum: 1900
          title: Year
          type: integer
          unit: year
        scenario:
          anyOf:
          - maxLength: 100
            minLength: 1
            pattern: ^[^\x00-\x1f\ufffe\uffff]*$
            type: string
          - type: 'null'
          default: null
          description: In a table of several scenarios, the row's.
          title: Scenario
        unknown:
          anyOf:
          - items:
              enum:
              - base_households_0
              - base_households_1
              - base_households_2
              - base_households_3_plus
              type: string
            maxItems: 4
            type: array
          - type: 'null'
          default: null
          description: The base-year counts that are confidential, as against zero.
          title: Unknown
        income:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Household income, in constant prices.
          likely:
          - 0
          - 1000000000.0
          title: Income
          unit: any currency
        density:
          anyOf:
          - maximum: 1000000000.0
            minimum: -1000000000.0
            type: number
          - type: 'null'
          default: null
          description: 'Used as given: the share of detached homes, say, or the log of homes per hectare.'
          likely:
          - -1000000000.0
          - 1000000000.0
          title: Density
          unit: any
        household_size:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: People per household.
          likely:
          - 0
          - 100
          title: Household Size
          unit: people/household
      required:
      - zone
      - year
      title: ZoneYear
      type: object
  responses:
    Refusal:
      description: 401 no valid token, 403 wrong role, 404 not found, 409 conflict, 410 withdrawn, 412 changed since read,
        413 too large, 415 unreadable kind of file, 422 invalid input, 429 busy (see Retry-After).
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Not Found
            status: 404
            detail: 'model: No area here is called ''AKL''. Valid choices: ART, CTM, TTM, WTSM.'
            errors:
            - message: No area here is called 'AKL'.
              field: model
              choices:
              - ART
              - CTM
              - TTM
              - WTSM
    Unavailable:
      description: The database is not answering. See Retry-After.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Not Found
            status: 404
            detail: 'model: No area here is called ''AKL''. Valid choices: ART, CTM, TTM, WTSM.'
            errors:
            - message: No area here is called 'AKL'.
              field: model
              choices:
              - ART
              - CTM
              - TTM
              - WTSM
  securitySchemes:
    token:
      type: http
      scheme: bearer
