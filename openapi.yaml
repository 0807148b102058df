openapi: 3.1.0
info:
  title: Motoka
  description: 'New Zealand''s agreed car ownership assumptions, and the forecasts frozen from them.


    Start with `GET /v1/control-totals/ART?years=2031,2041`. Errors are RFC 9457 problem details. An unknown query

    parameter or document key is an error.'
  version: 1.0.0
paths:
  /v1/forecasts/national:
    get:
      tags:
      - Forecasts
      summary: National
      description: The nation, with saturation and the 5-95% band.
      operationId: national
      parameters:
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NationalForecast'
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnershipForecast'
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
                  population: 2187521
                  cars: 1499644
                  cars_per_capita: 0.685545
                  households: 752049
                  households_0: 44294
                  households_1: 221920
                  households_2: 302800
                  households_3_plus: 183035
                  household_vehicles: 1468143
                  vehicles_per_household: 1.952191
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnershipForecast'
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
                  population: 2187521
                  cars: 1499644
                  cars_per_capita: 0.685545
                  households: 752049
                  households_0: 44294
                  households_1: 221920
                  households_2: 302800
                  households_3_plus: 183035
                  household_vehicles: 1468143
                  vehicles_per_household: 1.952191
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnershipForecast'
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnershipForecast'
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnershipForecast'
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnershipForecast'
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
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
        description: 'Default: the set''s own.'
      - name: years
        in: query
        required: false
        schema:
          examples:
          - 2031,2041
          type: string
          maxLength: 1000
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
      description: 'The league table of the agreed and cross-check models: over all horizons, best first, and then by horizon.'
      operationId: evidence_backtest
      parameters:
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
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
        description: 'Default: the version before `to`.'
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
      - name: area
        in: query
        required: false
        schema:
          type: string
        description: 'NZ, or a model area that both versions have. Default: all.'
      - name: measure
        in: query
        required: false
        schema:
          type: string
        description: 'One measure, such as cars. Default: all.'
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
                $ref: '#/components/schemas/RevisionList'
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
      description: 'Start a draft from a document (JSON, YAML or workbook) or from a version. A new name starts a new set.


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
      description: 'A draft, with its warnings and its document.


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
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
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
          national_projections, regions, districts, district_regions, model_areas, region_estimates, district_estimates, area_projections,
          pattern_projections, district_adult_shares, census, household_coefficients, household_saturations, household_sample,
          licence_holding, licence_rates, licence_population, fleet_stock, fleet_fuels, fleet_flows, entry_ages, business_shares,
          observed_exits, switching_matrices, base_travel, distance_by_age, fuel_economy, regional_distance.'
      - name: source
        in: query
        required: false
        schema:
          type: string
          maxLength: 4000
        description: Where the figures came from.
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
        description: 'Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth. Default: all.'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
        4XX:
          $ref: '#/components/responses/Refusal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - token: []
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
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftRow'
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
  /v1/drafts/{id}/publish:
    post:
      tags:
      - Publishing
      summary: Publish
      description: 'Compute the forecast and freeze it as the next version. 409 if another was published since the draft began.


        Roles: admin.'
      operationId: publish
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        description: The draft's id.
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
        description: 'Default: the set''s own.'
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
          - tilt
          - furness
          - ttm
          - ctm
          - regression
          - household_model
          type: string
        description: 'Default: tilt.'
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
          type: string
          maxLength: 1000
        description: Check only these. Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth.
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
  /v1/audit/events:
    get:
      tags:
      - Audit
      summary: List Events
      description: 'Every change, newest first, each chained to the one before by its hash.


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
          - draft.approved
          - draft.deleted
          - token.created
          - token.revoked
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
      description: The database is answering too.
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
          description: The zones, in the order sent.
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
        warnings:
          items:
            $ref: '#/components/schemas/Finding'
          type: array
          title: Warnings
          description: What was left out or assumed in reading a file.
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
      description: The first seven fields are null where no set was used.
    AllocationRequest:
      additionalProperties: false
      description: Give either `totals`, or `model` and `year` with the selectors.
      properties:
        zones:
          description: The zones, in any order.
          items:
            $ref: '#/components/schemas/Zone'
          maxItems: 100000
          minItems: 1
          title: Zones
          type: array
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
          description: 'Default: the set''s.'
          title: Scenario
        method:
          default: tilt
          description: How each zone's mix is seeded before it is fitted to the margins.
          enum:
          - tilt
          - furness
          - ttm
          - ctm
          - regression
          - household_model
          title: Method
          type: string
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
          description: How a file was read, and breaks in the history.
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
            maxItems: 13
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
          description: The control total; null before the set's base year.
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/ComparisonRow'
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
    ComparisonRow:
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
      type: object
      required:
      - model
      - role
      - year
      - cars_per_capita
      - difference_pct
      title: ComparisonRow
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
          description: The gravest of the figures' verdicts.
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
      properties:
        rows:
          description: A row for each year.
          items:
            $ref: '#/components/schemas/LabelledFigures'
          maxItems: 301
          minItems: 1
          title: Rows
          type: array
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
          description: The gravest of the figures' verdicts.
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
          description: The nation and each model area, where both sides have the figure.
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
      title: Diff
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
      - warnings
      - document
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/FitRow'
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
    FitRow:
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
      type: object
      required:
      - model
      - year
      - observed
      - fitted
      - residual
      title: FitRow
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
          description: The last year that it fitted. Parameters that describe that year are restated for the base year.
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/FleetByAgeRow'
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
    FleetByAgeRow:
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
      title: FleetByAgeRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/FleetByFuelRow'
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
    FleetByFuelRow:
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
      title: FleetByFuelRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/FleetByOriginRow'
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
    FleetByOriginRow:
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
      title: FleetByOriginRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/FleetBySegmentRow'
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
    FleetBySegmentRow:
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
      title: FleetBySegmentRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/FleetByUseRow'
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
    FleetByUseRow:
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
      title: FleetByUseRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/FleetRow'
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
    FleetRow:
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
      type: object
      required:
      - year
      - stock
      - entries
      - scrapped
      - mean_age_years
      - electric_share_pct
      - used_import_share_pct
      title: FleetRow
    ForecastRow:
      properties:
        model:
          type: string
          title: Model
          description: The model.
        drivers:
          type: string
          title: Drivers
          description: true or extrapolated.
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
    HistoryYear:
      additionalProperties: false
      description: Drivers may run past the base year, as they are known sooner than the fleet.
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
    Households:
      additionalProperties: false
      properties:
        size_growth_pct:
          allowed:
          - -5
          - 5
          anyOf:
          - type: number
          - additionalProperties:
              type: number
            type: object
          description: Growth in people per household, nationally.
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
      - size_growth_pct
      - size_reason
      - vehicles_in_3_plus
      - vehicles_in_3_plus_reason
      - class_curves
      title: Households
      type: object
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
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: If given, it must be the model that is being checked.
          title: Area Code
        area_name:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Not checked.
          title: Area Name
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/LicenceAgeRow'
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
    LicenceAgeRow:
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
      type: object
      required:
      - year
      - sex
      - age_group
      - licence_holders
      - licences_per_adult
      title: LicenceAgeRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/LicenceRow'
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
    LicenceRow:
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
      type: object
      required:
      - year
      - adults
      - licence_holders
      - licences_per_adult
      - licences_per_woman
      - licences_per_man
      - saturation_index
      title: LicenceRow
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
            maxItems: 13
            type: array
          - type: 'null'
          default: null
          description: Other models to fit to the history, backtest and serve beside the agreed one.
          title: Cross Check Models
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/NationalRow'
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
          description: Registered cars, shared among areas by their household vehicles.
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/OwnershipRow'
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
    OwnershipRow:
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
          description: Registered cars, shared among areas by their household vehicles.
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
      title: OwnershipRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/ParameterRow'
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
    ParameterRow:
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
      title: ParameterRow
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
          description: Why this version is being published.
          maxLength: 4000
          minLength: 1
          title: Note
          type: string
        content_hash:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: If given, publish only while the draft still has this hash.
          title: Content Hash
      required:
      - note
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
        district_regions:
          $ref: '#/components/schemas/Table_DistrictInRegion_'
          description: The region or regions that each district lies in.
        model_areas:
          $ref: '#/components/schemas/Table_ModelAreaMember_'
          description: Each transport model's area, one member to a row.
        region_estimates:
          $ref: '#/components/schemas/Table_RegionEstimate_'
          description: Observed population of regions. A region left out is the sum of its districts.
        district_estimates:
          $ref: '#/components/schemas/Table_DistrictEstimate_'
          description: Observed population of districts.
        area_projections:
          $ref: '#/components/schemas/Table_AreaProjection_'
          description: Projected population of the regions and districts that follow their own projection.
        pattern_projections:
          anyOf:
          - $ref: '#/components/schemas/Table_AreaProjection_'
          - type: 'null'
          default: null
          description: Projections whose growth shares out the rest of each region among its other districts.
        district_adult_shares:
          anyOf:
          - $ref: '#/components/schemas/Table_DistrictAdultShare_'
          - type: 'null'
          default: null
          description: Ageing by district. Without it, every district ages as the nation does.
        census:
          $ref: '#/components/schemas/Table_CensusDistrict_'
          description: Households by number of vehicles, at the base year's census.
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
    RevisionList:
      properties:
        rows:
          items:
            $ref: '#/components/schemas/RevisionRow'
          type: array
          title: Rows
      type: object
      required:
      - rows
      title: RevisionList
    RevisionRow:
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
          description: From the last earlier version that has it.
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
      title: RevisionRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/ScoreRow'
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
          description: 'true: as they turned out. extrapolated: as they could be guessed at the origin.'
        horizon_years:
          anyOf:
          - type: integer
          - type: 'null'
          title: Horizon Years
          description: Years ahead. Null in the row for all horizons together.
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
        base_year:
          description: The last year in which ownership was observed. Forecasts pivot on it.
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelByAgeRow'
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
    TravelByAgeRow:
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
      title: TravelByAgeRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelByFuelRow'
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
    TravelByFuelRow:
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
      title: TravelByFuelRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelByModelAreaRow'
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
    TravelByModelAreaRow:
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
      title: TravelByModelAreaRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelByOriginRow'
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
    TravelByOriginRow:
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
      title: TravelByOriginRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelByRegionRow'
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
    TravelByRegionRow:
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
      title: TravelByRegionRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelBySegmentRow'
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
    TravelBySegmentRow:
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
      title: TravelBySegmentRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelByUseRow'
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
    TravelByUseRow:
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
      title: TravelByUseRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/TravelRow'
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
    TravelRow:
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
      title: TravelRow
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
          description: The scenario.
          examples:
          - medium
        rows:
          items:
            $ref: '#/components/schemas/VehicleClassRow'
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
    VehicleClassRow:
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
      type: object
      required:
      - year
      - population
      - cars
      - cars_per_capita
      - motorcycles
      - motorcycles_per_capita
      - diffusion_cars_per_capita
      title: VehicleClassRow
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
        engine_version:
          type: string
          title: Engine Version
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
      required:
      - zone
      - households
      title: Zone
      type: object
    ZoneCategory:
      additionalProperties: false
      description: One kind of household in one zone. The base counts, from a survey, say how the kind leans among the classes.
      properties:
        zone:
          description: The zone's code. It stays text.
          maxLength: 100
          minLength: 1
          pattern: ^[^\x00-\x1f\ufffe\uffff]*$
          title: Zone
          type: string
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
          description: Adults in such a household.
          likely:
          - 1
          - 4
          maximum: 100
          minimum: 0
          title: Adults
          type: number
          unit: adults/household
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
      - adults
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
      description: 401 no valid token, 403 wrong role, 404 not found, 409 conflict, 413 too large, 415 unreadable kind of
        file, 422 invalid input, 429 busy (see Retry-After).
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
