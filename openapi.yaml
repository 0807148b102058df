openapi: 3.1.0
info:
  title: Motoka
  description: 'New Zealand''s agreed car ownership assumptions, and the forecasts frozen from them.


    Start with `GET /v1/control-totals/ART?years=2031,2041`. Errors are RFC 9457 problem details. An unknown query

    parameter or document key is an error.'
  version: 1.0.0
paths:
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
                type: string
                format: binary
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
        description: 'A model area, or NZ. Default: all.'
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
                type: string
                format: binary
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
          pattern_projections, district_adult_shares, census, fleet_stock, fleet_fuels, fleet_flows, entry_ages, business_shares,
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
      - inputs
      - inputs_changed
      - rows
      title: Diff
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
      description: Each fuel's share is taken from what the ones before it leave, so that any values are consistent.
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
    HouseholdModelPart:
      additionalProperties: false
      description: Has no inputs yet.
      properties: {}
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
    LicencesPart:
      additionalProperties: false
      description: Has no inputs yet.
      properties: {}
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
    Saturation:
      additionalProperties: false
      description: 'In cars per person: cars per adult x the adult share, or else a fixed level; either x `definition_factor`.'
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
      description: Has no inputs yet.
      properties: {}
      title: Tolerances
      type: object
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
