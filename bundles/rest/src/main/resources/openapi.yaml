openapi: 3.0.3
info:
  title: Modetune
  version: 1.1.0
  license: {name: Apache-2.0, url: 'https://www.apache.org/licenses/LICENSE-2.0'}
  description: |
    Updates finite-element models to measured modes, and proves the global optimum.

    A *model* is what gets updated. A *job* gives a model a test, and says what to update. A *run* is one update by a
    job. Files reach the server in an *upload*, which is then opened as a job.

    Ids are opaque. Version 1 will gain routes, fields, problem types and values of enumerations, so ignore what you
    do not know. A field without a value is left out. An unknown field in a request is an error.
servers:
  - url: /api/v1
security:
  - token: []
tags:
  - {name: Server, description: What this server is and allows.}
  - {name: Models, description: What can be updated.}
  - {name: Uploads, description: Files on their way to becoming a job.}
  - {name: Jobs, description: 'A model, a test and what to update. Uploaded jobs and edits are kept until they are deleted.'}
  - {name: Runs, description: Updates and their outcomes. They are kept until they are deleted.}

paths:
  /server:
    get:
      tags: [Server]
      operationId: getServer
      summary: The version and the limits
      responses:
        '200':
          description: The server.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServerInfo'}
        default: {$ref: '#/components/responses/Problem'}
  /openapi.yaml:
    get:
      tags: [Server]
      operationId: getContract
      summary: This document
      responses:
        '200':
          description: The contract.
          content:
            application/yaml:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/Problem'}

  /models:
    get:
      tags: [Models]
      operationId: listModels
      summary: The application's models, those that the server offers, and the uploaded ones
      responses:
        '200':
          description: The models, oldest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ModelList'}
        default: {$ref: '#/components/responses/Problem'}
  /models/{modelId}:
    parameters: [{$ref: '#/components/parameters/ModelId'}]
    get:
      tags: [Models]
      operationId: getModel
      summary: A model as it is now
      responses:
        '200':
          description: The model.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
  /models/{modelId}/files:
    parameters: [{$ref: '#/components/parameters/ModelId'}]
    get:
      tags: [Models]
      operationId: getModelFiles
      summary: An uploaded model with its present values
      description: |
        What `modetune update --apply` writes, and under `uploaded/` the files that the model's job read. The test is that
        of the run last applied. If that run's job has been closed, or its files cannot lie beside the model's, there is none.
      responses:
        '200':
          description: The archive. Its `job.yaml` runs where it is unpacked.
          content:
            application/zip:
              schema: {type: string, format: binary}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /models/{modelId}/values:
    parameters: [{$ref: '#/components/parameters/ModelId'}]
    delete:
      tags: [Models]
      operationId: restoreValues
      summary: Give a model the values that its files have
      description: |
        It undoes every apply. An application's model is refused.
      responses:
        '200':
          description: The model.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Unusable'}
        default: {$ref: '#/components/responses/Problem'}

  /uploads:
    post:
      tags: [Uploads]
      operationId: createUpload
      summary: Start an empty upload
      description: An upload that is left alone for an hour may be deleted.
      responses:
        '201':
          description: The upload.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Upload'}
        '507': {$ref: '#/components/responses/Full'}
        default: {$ref: '#/components/responses/Problem'}
  /uploads/{uploadId}:
    parameters: [{$ref: '#/components/parameters/UploadId'}]
    get:
      tags: [Uploads]
      operationId: getUpload
      summary: The files so far
      responses:
        '200':
          description: The upload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Upload'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Uploads]
      operationId: deleteUpload
      summary: Discard an upload
      responses:
        '204': {description: It is gone.}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /uploads/{uploadId}/files:
    parameters:
      - {$ref: '#/components/parameters/UploadId'}
      - name: name
        in: query
        required: true
        description: The name by which a job knows the file, with `/` between folders, as in `model/K0.mtx`.
        schema: {type: string}
    put:
      tags: [Uploads]
      operationId: putFile
      summary: Add or replace a file
      requestBody:
        description: The file's bytes. Any media type is taken as this one.
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: The file is stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UploadedFile'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '507': {$ref: '#/components/responses/Full'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Uploads]
      operationId: deleteFile
      summary: Take a file out
      responses:
        '204': {description: It is gone.}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}

  /jobs:
    get:
      tags: [Jobs]
      operationId: listJobs
      summary: The open jobs
      responses:
        '200':
          description: The jobs, oldest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobList'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Jobs]
      operationId: openJob
      summary: Read an upload as a job
      description: |
        Without `modelId`, the upload holds a model, which joins the list of models. With it, the upload holds only a
        test for that model: a file of modes, or a job file without `model`. If there is no job file, one is drafted as
        by `modetune init`. A job sees only the files of its upload, and a CalculiX deck is refused.

        Success uses the upload up. After a failure it stays, so that a file can be mended.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/JobRequest'}
      responses:
        '201':
          description: The job.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        '507': {$ref: '#/components/responses/Full'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getJob
      summary: A job's settings and test
      responses:
        '200':
          description: The job.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Jobs]
      operationId: closeJob
      summary: Close an uploaded job
      description: |
        A model that came with the job goes too, with its applied values and the other jobs for it. Runs stay. It is
        refused while a run of any of these jobs has not ended.
      responses:
        '204': {description: It is gone.}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/correlation:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getCorrelation
      summary: How the model, as it is now, matches the test
      parameters:
        - name: count
          in: query
          description: How many of the model's lowest frequencies to give.
          schema: {type: integer, minimum: 1, maximum: 1000, default: 10}
      responses:
        '200':
          description: The JSON of `modetune modes --json`. Without a test, `modes` is empty.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Correlation'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/name:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    put:
      tags: [Jobs]
      operationId: renameJob
      summary: Rename an uploaded job, and the model that came with it
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/JobName'}
      responses:
        '200':
          description: The job.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Unusable'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/file:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getJobDocument
      summary: The job file as it stands
      responses:
        '200':
          description: The job file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobFile'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      tags: [Jobs]
      operationId: editJob
      summary: Give a job another job file
      description: |
        The server writes the document as YAML beside the job's files, and reads it as `modetune update` would. The file that
        came with the job is never changed.

        A document whose tests do not fit the model is kept, and the job then has a `problem`. One whose parameters or
        settings cannot be used is refused, and so is one with another `model`. Adding or removing the definition of a
        parameter gives the model a new revision, and is refused if applied values would be lost.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/JobEdit'}
      responses:
        '200':
          description: The job file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobFile'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        '507': {$ref: '#/components/responses/Full'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Jobs]
      operationId: discardEdits
      summary: Go back to the job file that the job came with
      responses:
        '200':
          description: The job file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobFile'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/files:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    post:
      tags: [Jobs]
      operationId: addFiles
      summary: Put an upload's files beside a job's
      description: |
        No file is replaced: one whose name is taken by another gets a number. The job file stays as it is, so name the
        files in an edit. Success uses the upload up.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FilesRequest'}
      responses:
        '200':
          description: Where the files are.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AddedFiles'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        '507': {$ref: '#/components/responses/Full'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/outline:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getOutline
      summary: What the job's files offer to choose from
      description: |
        It is there even if the tests do not fit the model.
      responses:
        '200':
          description: The outline.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Outline'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/pairing:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getPairing
      summary: Each measured mode's partner, and its MAC with every candidate
      description: |
        The candidates are the model's lowest modes, up to some beyond the highest that is paired.
      responses:
        '200':
          description: The pairs and the candidates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Pairing'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/shapes:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getShapes
      summary: The measured shapes over the model's, as it is now
      parameters:
        - name: test
          in: query
          description: The place of the test in the job's `tests`, from 1.
          schema: {type: integer, minimum: 1, default: 1}
      responses:
        '200':
          description: One HTML file, in UTF-8, that needs nothing else.
          content:
            text/html:
              schema: {type: string, format: binary}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/pretest:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getPretest
      summary: What a test will tell about the parameters
      description: |
        The job needs parameters, but no measured modes.
      parameters: [{$ref: '#/components/parameters/PretestCount'}, {$ref: '#/components/parameters/PretestPlace'}]
      responses:
        '200':
          description: The JSON of `modetune pretest --json`.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Pretest'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}
  /jobs/{jobId}/pretest/report:
    parameters: [{$ref: '#/components/parameters/JobId'}]
    get:
      tags: [Jobs]
      operationId: getPretestReport
      summary: The report of that pretest
      parameters: [{$ref: '#/components/parameters/PretestCount'}, {$ref: '#/components/parameters/PretestPlace'}]
      responses:
        '200':
          description: One HTML file, in UTF-8, that needs nothing else.
          content:
            text/html:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/BadRequest'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        default: {$ref: '#/components/responses/Problem'}

  /runs:
    get:
      tags: [Runs]
      operationId: listRuns
      summary: The runs, newest first
      parameters:
        - name: limit
          in: query
          description: The most runs to give.
          schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
        - name: cursor
          in: query
          description: The `next` of the page before.
          schema: {type: string}
      responses:
        '200':
          description: A page of runs.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RunList'}
        '400': {$ref: '#/components/responses/BadRequest'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Runs]
      operationId: submitRun
      summary: Start an update
      description: The model is taken as it is now, and is not changed. Poll the run until it has `endedAt`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RunRequest'}
      responses:
        '201':
          description: The run, which is on disk by now.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Run'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '422': {$ref: '#/components/responses/Unusable'}
        '503': {$ref: '#/components/responses/Busy'}
        '507': {$ref: '#/components/responses/Full'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    get:
      tags: [Runs]
      operationId: getRun
      summary: A run's state and progress
      responses:
        '200':
          description: The run.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Run'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Runs]
      operationId: deleteRun
      summary: Delete a run that has ended
      responses:
        '204': {description: It is gone.}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/cancel:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    post:
      tags: [Runs]
      operationId: cancelRun
      summary: Ask a run to stop
      description: It soon ends as `CANCELLED`, with its best point and bound if it has any. An ended run stays as it is.
      responses:
        '200':
          description: The run, which may not have ended yet.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Run'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/result:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    get:
      tags: [Runs]
      operationId: getResult
      summary: The result
      responses:
        '200':
          description: The JSON of `modetune update --json`.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Result'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/certificate:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    get:
      tags: [Runs]
      operationId: getCertificate
      summary: The certificate, for `modetune verify`
      responses:
        '200':
          description: The file of `modetune update --certificate`.
          content:
            application/octet-stream:
              schema: {type: string, format: binary}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/job:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    get:
      tags: [Runs]
      operationId: getJobFile
      summary: The job file, with the run's settings written in
      description: |
        Put it where the job's own file lies, or beside the uploaded files if that was drafted. `modetune verify` then
        checks the certificate against it, provided that no values had been applied. A test that came apart from its model
        gets that model's keys, so put its files beside the model's. An application's model has no file to name.
      responses:
        '200':
          description: The job file.
          content:
            application/yaml:
              schema: {type: string, format: binary}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/report:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    get:
      tags: [Runs]
      operationId: getReport
      summary: The report
      responses:
        '200':
          description: One HTML file, in UTF-8, that needs nothing else.
          content:
            text/html:
              schema: {type: string, format: binary}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/vtk:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    get:
      tags: [Runs]
      operationId: getVtk
      summary: The shapes and the parameters' changes, for ParaView
      responses:
        '200':
          description: An archive with the files of `modetune update --vtk`.
          content:
            application/zip:
              schema: {type: string, format: binary}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/apply:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    post:
      tags: [Runs]
      operationId: applyRun
      summary: Give the model the run's values
      description: |
        All values or none. It is refused as `stale` if the model has changed since the run was submitted, even by this
        run's own apply or revert. Only a `FINISHED` run can be applied.
      responses:
        '200':
          description: The run.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Run'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Unusable'}
        default: {$ref: '#/components/responses/Problem'}
  /runs/{runId}/revert:
    parameters: [{$ref: '#/components/parameters/RunId'}]
    post:
      tags: [Runs]
      operationId: revertRun
      summary: Undo the run's apply
      description: It is refused as `stale` if the model has changed since the apply.
      responses:
        '200':
          description: The run.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Run'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Unusable'}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: The token that the server gives at its start.}

  parameters:
    ModelId: {name: modelId, in: path, required: true, schema: {type: string}}
    UploadId: {name: uploadId, in: path, required: true, schema: {type: string}}
    JobId: {name: jobId, in: path, required: true, schema: {type: string}}
    RunId: {name: runId, in: path, required: true, schema: {type: string}}
    PretestCount:
      name: count
      in: query
      description: How many of the model's lowest modes will be measured. By default, those of the job's tests, or 10.
      schema: {type: integer, minimum: 1, maximum: 200}
    PretestPlace:
      name: place
      in: query
      description: How many sensors to choose among those of the job's tests or, if they have none, the model's translations.
      schema: {type: integer, minimum: 1, maximum: 500}

  headers:
    Location:
      description: The address of what was made.
      schema: {type: string}

  responses:
    BadRequest:
      description: '`bad-request`: the JSON or a parameter is not of the form given here.'
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    NotFound:
      description: '`not-found`: there is no such thing, or no longer.'
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Conflict:
      description: '`stale`: the model has changed. `conflict`: the present state does not allow this otherwise.'
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    TooLarge:
      description: '`too-large`: the body is over a limit.'
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Unusable:
      description: '`unusable-input`: a file, a value or an id in the body cannot be used.'
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Busy:
      description: '`busy`: the queue is full. Nothing was done; try again later.'
      headers:
        Retry-After: {description: Seconds., schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Full:
      description: '`full`: the server keeps as much as it may. Delete something first.'
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Problem:
      description: Any other error, such as 401 without the token, or 403 for a foreign Host or Origin.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}

  schemas:
    Problem:
      description: An error, as in RFC 9457.
      type: object
      required: [type, title, status, detail]
      properties:
        type:
          description: '`urn:modetune:problem:` and a name such as `stale`, or `about:blank` if the status says it all.'
          type: string
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: 'Plain text for the user: what is wrong, where, and how to mend it.'}

    ServerInfo:
      type: object
      required: [version, limits]
      properties:
        version: {type: string, description: Modetune's.}
        limits: {$ref: '#/components/schemas/Limits'}
    Limits:
      type: object
      required: [jsonBytes, uploadBytes, uploadFiles, uploads, jobs, activeRuns, keptRuns, diskBytes]
      properties:
        jsonBytes: {type: integer, format: int64, description: The size of a JSON body.}
        uploadBytes: {type: integer, format: int64, description: The size of an upload's files together.}
        uploadFiles: {type: integer, description: The files in an upload.}
        uploads: {type: integer, description: The uploads that have not been opened.}
        jobs: {type: integer, description: 'The uploaded jobs that are open, and so the uploaded models.'}
        activeRuns: {type: integer, description: The runs that are queued or running.}
        keptRuns: {type: integer, description: All runs.}
        diskBytes: {type: integer, format: int64, description: The size of all uploads and runs together.}

    ModelSource:
      description: |
        `APPLICATION`: a host's service. `SERVER`: a job file that the server was started with, such as a sample.
        `UPLOAD`: uploaded files.
      type: string
      enum: [APPLICATION, SERVER, UPLOAD]
    ModelList:
      type: object
      required: [models]
      properties:
        models: {type: array, items: {$ref: '#/components/schemas/ModelSummary'}}
    ModelSummary:
      type: object
      required: [id, name, source]
      properties:
        id: {type: string}
        name: {type: string}
        source: {$ref: '#/components/schemas/ModelSource'}
        jobId: {type: string, description: 'The job that the model came with, if any.'}
    Model:
      type: object
      required: [id, name, source, dofCount, revision, parameters]
      properties:
        id: {type: string}
        name: {type: string}
        source: {$ref: '#/components/schemas/ModelSource'}
        jobId: {type: string, description: 'The job that the model came with, if any.'}
        dofCount: {type: integer}
        revision: {type: string, description: Differs after every change to the model.}
        parameters: {type: array, items: {$ref: '#/components/schemas/ModelParameter'}}
        jobs: {type: array, items: {$ref: '#/components/schemas/JobSummary'}, description: 'The jobs for it, oldest first.'}
    JobSummary:
      type: object
      required: [id, name]
      properties:
        id: {type: string}
        name: {type: string}
    ModelParameter:
      type: object
      required: [name, value]
      properties:
        name: {type: string}
        value: {type: number, format: double, description: 'The present value, at θ = 0.'}
        original: {type: number, format: double, description: 'The value in the model''s files, if a run has been applied to it.'}

    Upload:
      type: object
      required: [id, files]
      properties:
        id: {type: string}
        files: {type: array, items: {$ref: '#/components/schemas/UploadedFile'}}
    UploadedFile:
      type: object
      required: [name, bytes]
      properties:
        name: {type: string}
        bytes: {type: integer, format: int64}

    JobRequest:
      type: object
      required: [uploadId]
      properties:
        uploadId: {type: string}
        file: {type: string, description: The job file's name. It is needed only if the upload holds several.}
        modelId: {type: string, description: 'The model that the test is for, if the upload holds none.'}
        name:
          description: What to call the job, and a model that comes with it. By default it is taken from the files.
          type: string
          maxLength: 200
        lenient:
          description: Whether to open a job whose tests do not fit its model, so that it can be edited. By default not.
          type: boolean
    JobName:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 200}
    JobList:
      type: object
      required: [jobs]
      properties:
        jobs: {type: array, items: {$ref: '#/components/schemas/Job'}}
    Job:
      type: object
      required: [id, name, modelId, settings, warnings]
      properties:
        id: {type: string}
        name: {type: string}
        modelId: {type: string}
        settings: {$ref: '#/components/schemas/Settings'}
        test: {$ref: '#/components/schemas/TestSummary'}
        tests:
          description: All its tests, of which `test` is the first.
          type: array
          items: {$ref: '#/components/schemas/TestSummary'}
        draft: {type: string, description: 'The job file''s text, if the server drafted it. Its bounds are guesses.'}
        problem:
          description: Why its tests do not fit its model. It then lists no test, and cannot be run until it is edited.
          type: string
        warnings: {type: array, items: {type: string}}
    Document:
      description: Keys and values of a job file, as the manual gives them. In a response, every scalar is a string.
      type: object
      additionalProperties: true
    JobFile:
      type: object
      required: [document, text, version, edited]
      properties:
        document: {$ref: '#/components/schemas/Document'}
        text:
          description: The file, for the command line. For a test that came apart from its model's files, it names those too.
          type: string
        version: {type: string, description: Differs whenever the file does.}
        edited: {type: boolean, description: False for the file that the job came with.}
    JobEdit:
      type: object
      required: [document]
      properties:
        document: {$ref: '#/components/schemas/Document'}
        version: {type: string, description: 'If it is given and is no longer the job file''s, the edit is refused as `conflict`.'}
    FilesRequest:
      type: object
      required: [uploadId]
      properties:
        uploadId: {type: string}
        tests: {type: boolean, description: 'Whether the files hold measured modes, for which to draft tests. By default not.'}
    AddedFiles:
      type: object
      required: [names, tests]
      properties:
        names:
          description: By its name in the upload, each file's path from the job file.
          type: object
          additionalProperties: {type: string}
        tests: {type: array, items: {$ref: '#/components/schemas/Document'}, description: Entries for the job's `tests`.}
    Outline:
      type: object
      required: [tests, modelSites, parameters, groups, files]
      properties:
        tests: {type: array, items: {$ref: '#/components/schemas/TestOutline'}, description: One for each test in the job file.}
        modelSites:
          description: The model's nodes that can move or, if it has no nodes, its DOFs; at most the first 2,000.
          type: array
          items: {type: string}
        parameters:
          description: The entries under `parameters` in the job file that the job came with.
          type: array
          items: {$ref: '#/components/schemas/Document'}
        groups:
          description: For a frame model, the groups on which the job can define parameters.
          type: array
          items: {$ref: '#/components/schemas/ElementGroup'}
        files: {type: array, items: {type: string}, description: 'The files that the job may name, by their paths from it.'}
        frameParameters: {$ref: '#/components/schemas/Document'}
    ElementGroup:
      type: object
      required: [name, properties]
      properties:
        name: {type: string}
        properties: {type: array, items: {type: string}}
    TestOutline:
      description: All that a test's files hold, whether it is in use or not.
      type: object
      required: [modes, sensors, sites]
      properties:
        modes: {type: array, items: {$ref: '#/components/schemas/TestMode'}}
        sensors: {type: array, items: {$ref: '#/components/schemas/TestSensor'}}
        sites: {type: array, items: {$ref: '#/components/schemas/TestSite'}}
        positionFit: {$ref: '#/components/schemas/PositionFit'}
        problem: {type: string, description: Why the files cannot be read. The lists are then empty.}
    TestSensor:
      type: object
      required: [name, site, silent]
      properties:
        name: {type: string}
        site: {type: string, description: The name of one of the `sites`.}
        silent: {type: boolean, description: 'Whether it reads zero, or nothing, in every mode.'}
    TestSite:
      description: What a table of nodes can match. It is a node of the test, or a sensor if the test or the model has no nodes.
      type: object
      required: [name]
      properties:
        name: {type: string}
        match: {type: string, description: The model's node or DOF that the job gives it.}
        nearest: {type: string, description: 'The model''s nearest node, if both have positions.'}
        distance: {type: number, format: double, description: 'To that node, in the model''s unit of length.'}
    PositionFit:
      description: The keys with which most of the test's nodes lie on the model's.
      type: object
      required: [tolerance, matched]
      properties:
        tolerance: {type: number, format: double}
        matched: {type: integer, description: How many of the test's nodes then have a match.}
        lengthUnit: {type: string}
    Pairing:
      type: object
      required: [tests]
      properties:
        tests: {type: array, items: {$ref: '#/components/schemas/TestPairing'}}
    TestPairing:
      type: object
      required: [name, frequenciesHz, modes, macs]
      properties:
        name: {type: string}
        frequenciesHz:
          description: Those of the candidates, in the model with this test's fixed values.
          type: array
          items: {type: number, format: double}
        modes: {type: array, items: {$ref: '#/components/schemas/ModePair'}, description: Named without their test.}
        macs:
          description: For each of the `modes`, its MAC with each candidate. A mode without a shape has an empty row.
          type: array
          items: {type: array, items: {type: number, format: double}}
    Pretest:
      description: The manual's page on the pretest explains each field. A number that is not finite is null.
      type: object
      required: [format, frequenciesHz, parameters, sensitivities, sensors, warnings]
      properties:
        format: {type: integer}
        frequenciesHz: {type: array, items: {type: number, format: double}}
        rigidModes: {type: integer}
        measuredModes: {type: array, items: {type: integer}}
        parameters: {type: array, items: {$ref: '#/components/schemas/PredictedParameter'}}
        sensitivities: {$ref: '#/components/schemas/Rows'}
        sensors: {type: array, items: {type: string}}
        candidates: {type: integer}
        visibilities: {type: array, items: {type: number, format: double, nullable: true}}
        autoMac: {$ref: '#/components/schemas/Rows'}
        correlations: {$ref: '#/components/schemas/Rows'}
        unseen: {type: array, items: {type: string}}
        inseparable: {type: array, items: {type: array, items: {type: string}}}
        warnings: {type: array, items: {type: string}}
    PredictedParameter:
      type: object
      required: [name]
      properties:
        name: {type: string}
        nominal: {type: number, format: double, nullable: true}
        stdDev: {type: number, format: double, nullable: true, description: That of θ.}
    Rows:
      type: array
      items: {type: array, items: {type: number, format: double, nullable: true}}
    TestSummary:
      description: The modes and sensors in use. A job without a test cannot be run.
      type: object
      required: [modes, sensors]
      properties:
        name: {type: string, description: 'Its name in the job, or else its number.'}
        modes: {type: array, items: {$ref: '#/components/schemas/TestMode'}}
        sensors: {type: array, items: {type: string}, description: Empty for a test of frequencies alone.}
    TestMode:
      type: object
      required: [name, frequencyHz]
      properties:
        name: {type: string}
        frequencyHz: {type: number, format: double}
        hasShape: {type: boolean, description: False if only the frequency was measured.}
    Settings:
      description: |
        What an update is asked to do, in the job file's terms. In a request, what is left out is as the job has it. In
        a response, an error level is left out if it differs among the modes or sensors, and so are `metric`, `ranges`
        and `rangeLevel` where they have their defaults: `updated`, false and 4.
      type: object
      properties:
        parameters:
          description: The parameters to update. In a request, the list takes the place of the job's whole list.
          type: array
          items: {$ref: '#/components/schemas/ParameterChoice'}
        objective: {$ref: '#/components/schemas/Objective'}
        frequencyError: {type: number, format: double, description: 'Every frequency''s standard deviation, relative to it.'}
        shapeError: {type: number, format: double, description: Every normalised shape entry's standard deviation.}
        timeLimit:
          description: Seconds from the start, after which the run ends with its best point and bound.
          type: number
          format: double
        metric: {$ref: '#/components/schemas/Metric'}
        ranges:
          description: Whether each parameter's range is proved; by default not. It needs `weighted` or `residual`.
          type: boolean
        rangeLevel:
          description: By how much more than the best value a rival, or a point within the ranges, may misfit.
          type: number
          format: double
        tests:
          description: What is known of the job's tests. In a response, a test of which nothing is known is left out.
          type: array
          items: {$ref: '#/components/schemas/TestChoice'}
    TestChoice:
      description: In a request, each entry is added to the job's, or takes the place of the one with its key.
      type: object
      required: [name]
      properties:
        name: {type: string, description: The name of one of the job's tests.}
        fixed:
          description: By parameter, the value that it is known to have had during this test.
          type: object
          additionalProperties: {type: number, format: double}
        pairs:
          description: By measured mode, the number of the model's mode that it is, from 1.
          type: object
          additionalProperties: {type: integer}
        forbid:
          description: By measured mode, the numbers of the model's modes that it is not.
          type: object
          additionalProperties: {type: array, items: {type: integer}}
    Metric:
      description: The stiffness with which `weighted` measures a residual, which is that of the updated or the nominal model.
      type: string
      enum: [updated, nominal]
    ParameterChoice:
      description: A parameter's new value is its present one times 1 + θ.
      type: object
      required: [name, lower, upper]
      properties:
        name: {type: string}
        lower: {type: number, format: double, description: The least θ.}
        upper: {type: number, format: double, description: The greatest θ.}
        prior: {type: number, format: double, description: The standard deviation of θ about 0 before the test.}
        absolute:
          description: Only in a request. If true, `lower` and `upper` are limits on the value itself, not on θ.
          type: boolean
        limits:
          description: |
            Only in a response, where `lower` and `upper` are always of θ: the least and the greatest value, if the
            bounds were made from such limits. A request may repeat it, to no effect.
          type: array
          readOnly: true
          items: {type: number, format: double}
    Objective:
      type: string
      enum: [weighted, residual, difference, mac]

    Correlation:
      type: object
      required: [format, frequenciesHz, modes, warnings]
      properties:
        format: {type: integer}
        frequenciesHz: {type: array, items: {type: number, format: double}}
        modes: {type: array, items: {$ref: '#/components/schemas/ModePair'}}
        tests: {type: array, items: {$ref: '#/components/schemas/TestSetup'}}
        matches: {type: array, items: {$ref: '#/components/schemas/NodeMatch'}}
        warnings: {type: array, items: {type: string}}
    TestSetup:
      type: object
      required: [name, sensors, fixed]
      properties:
        name: {type: string}
        sensors: {type: array, items: {type: string}}
        fixed: {type: object, additionalProperties: {type: number, format: double}}
    ModePair:
      description: |
        A measured mode with no counterpart has null for the model's mode, its frequency and the MAC. One without a shape
        has null for the MAC. With several tests, a name begins with its test's and a colon.
      type: object
      required: [name, measuredHz, modelMode, modelHz, mac]
      properties:
        name: {type: string}
        measuredHz: {type: number, format: double}
        modelMode: {type: integer, nullable: true, description: From 1.}
        modelHz: {type: number, format: double, nullable: true}
        mac: {type: number, format: double, nullable: true}
        test: {type: integer, description: 'The place of its test in `tests`, from 1.'}
    NodeMatch:
      type: object
      required: [testNode, modelNode, sensors]
      properties:
        testNode: {type: string}
        modelNode: {type: string}
        distance: {type: number, format: double}
        test: {type: integer, description: 'The place of its test in `tests`, from 1.'}
        sensors: {type: array, items: {type: string}}

    RunRequest:
      type: object
      required: [jobId]
      properties:
        jobId: {type: string}
        settings: {$ref: '#/components/schemas/Settings'}
    RunList:
      type: object
      required: [runs]
      properties:
        runs: {type: array, items: {$ref: '#/components/schemas/Run'}}
        next: {type: string, description: 'The cursor of the next page, if there is one.'}
    RunState:
      description: |
        `FINISHED`: it has a result, whatever its status. `CANCELLED`: it was asked to stop, and may have a result.
        `FAILED`: see `problem`. `INTERRUPTED`: the server stopped first.
      type: string
      enum: [QUEUED, RUNNING, FINISHED, CANCELLED, FAILED, INTERRUPTED]
    Run:
      type: object
      required: [id, state, jobId, modelId, modelName, revision, settings, submittedAt, seconds,
                 hasResult, hasCertificate, applied, canApply, canRevert]
      properties:
        id: {type: string}
        state: {$ref: '#/components/schemas/RunState'}
        jobId: {type: string, description: The job may since have gone.}
        modelId: {type: string, description: The model may since have gone.}
        modelName: {type: string}
        revision: {type: string, description: The model's when the run was submitted.}
        settings: {$ref: '#/components/schemas/Settings'}
        submittedAt: {type: string, format: date-time}
        endedAt:
          description: It is there once the run has ended. For an interrupted run, it may be when that was noticed.
          type: string
          format: date-time
        seconds: {type: number, format: double, description: 'The time that it has run, without its wait in the queue.'}
        phase: {type: string, description: 'What is being done, in a few words, until the run ends.'}
        value: {type: number, format: double, description: The lowest objective value so far.}
        lowerBound: {type: number, format: double, description: The highest bound proved so far.}
        status: {$ref: '#/components/schemas/Status'}
        verdict: {type: string, description: 'What the status means and what to do next, in a few lines. Runs that version 1.0 stored have none.'}
        problem: {$ref: '#/components/schemas/Problem'}
        hasResult: {type: boolean, description: 'Whether there are a result, a report and a job file.'}
        hasCertificate: {type: boolean}
        hasVtk: {type: boolean, description: True if there are VTK files. A model without nodes has none.}
        applied: {type: boolean, description: 'Whether its values were given to the model, and not reverted.'}
        canApply: {type: boolean, description: False if the server knows that an apply would be refused.}
        canRevert: {type: boolean, description: False if the server knows that a revert would be refused.}

    Status:
      description: How much is proved about a result. Only runs that version 1.0 stored are `CERTIFIED_REDUCED`.
      type: string
      enum: [CERTIFIED, CERTIFIED_REDUCED, BOUNDED, LOCAL]
    Result:
      description: The manual's page on the command line explains each field. A number that is not finite is null.
      type: object
      required: [format, status, objective, parameters, modes, expandedShapes, warnings, seconds]
      properties:
        format: {type: integer}
        status: {$ref: '#/components/schemas/Status'}
        objective: {$ref: '#/components/schemas/ObjectiveValues'}
        reduction: {$ref: '#/components/schemas/Reduction'}
        parameters: {type: array, items: {$ref: '#/components/schemas/ParameterEstimate'}}
        correlations: {type: array, items: {type: array, items: {type: number, format: double, nullable: true}}}
        modes: {type: array, items: {$ref: '#/components/schemas/UpdatedMode'}}
        sensors: {type: array, items: {$ref: '#/components/schemas/SensorFit'}}
        groups: {type: array, items: {$ref: '#/components/schemas/SpareGroup'}}
        details: {type: array, items: {type: string}, description: Remarks in the solver's terms.}
        rangeLevel: {type: number, format: double}
        rivals: {type: array, items: {$ref: '#/components/schemas/Rival'}}
        tests: {type: array, items: {$ref: '#/components/schemas/TestSetup'}}
        expandedShapes:
          type: array
          items: {type: object, additionalProperties: {type: number, format: double, nullable: true}}
        matches: {type: array, items: {$ref: '#/components/schemas/NodeMatch'}}
        warnings: {type: array, items: {type: string}}
        seconds: {type: number, format: double}
    SensorFit:
      description: How one sensor agrees with the updated model.
      type: object
      required: [name, test]
      properties:
        name: {type: string}
        test: {type: integer, description: 'The place of its test in `tests`, from 1.'}
        comac: {type: number, format: double, nullable: true}
        deviation: {type: number, format: double, nullable: true, description: 'Its root mean square misfit, in stated errors.'}
        share: {type: number, format: double, nullable: true, description: Its part of its test's misfit of shapes.}
        fault: {type: string, description: 'What looks wrong with it, if anything, such as `sign`, `scale`, `axis` or `swap`.'}
        finding: {type: string, description: That fault in a few words.}
    SpareGroup:
      description: A parameter of the model that the run left alone, and what freeing it would do.
      type: object
      required: [name, suggested]
      properties:
        name: {type: string}
        energyShare: {type: number, format: double, nullable: true, description: Its part of the residual strain energy.}
        fall: {type: number, format: double, nullable: true, description: The part of the misfit that would go.}
        theta: {type: number, format: double, nullable: true, description: The change that it would then take.}
        suggested: {type: boolean, description: Whether it is the one to free next.}
    ObjectiveValues:
      type: object
      required: [name, initial, value, lowerBound]
      properties:
        name: {$ref: '#/components/schemas/Objective'}
        initial: {type: number, format: double, nullable: true}
        value: {type: number, format: double, nullable: true}
        lowerBound: {type: number, format: double, nullable: true}
        reducedLowerBound: {type: number, format: double, nullable: true}
        metric: {$ref: '#/components/schemas/Metric'}
        shift: {type: number, format: double}
        degreesOfFreedom: {type: integer}
    Rival:
      description: Another minimum that fits within `rangeLevel` of the best.
      type: object
      required: [theta, value]
      properties:
        theta: {type: array, items: {type: number, format: double}}
        value: {type: number, format: double}
    Reduction:
      description: Only in results that version 1.0 stored.
      type: object
      required: [basisSize, error]
      properties:
        basisSize: {type: integer}
        error: {type: number, format: double, nullable: true}
    ParameterEstimate:
      type: object
      required: [name, theta, value, atBound]
      properties:
        name: {type: string}
        theta: {type: number, format: double}
        value: {type: number, format: double, nullable: true}
        atBound: {type: boolean}
        stdDev: {type: number, format: double, nullable: true}
        logarithmic: {type: boolean, description: True if the parameter spans decades.}
        factor: {type: number, format: double, nullable: true, description: Its standard deviation as a factor on the value.}
        provedRange: {type: array, items: {type: number, format: double}, description: The least and the greatest θ.}
    UpdatedMode:
      type: object
      required: [name, measuredHz, initialMode, initialHz, initialMac, updatedMode, updatedHz, updatedMac]
      properties:
        name: {type: string}
        measuredHz: {type: number, format: double}
        initialMode: {type: integer, nullable: true}
        initialHz: {type: number, format: double, nullable: true}
        initialMac: {type: number, format: double, nullable: true}
        updatedMode: {type: integer, nullable: true}
        updatedHz: {type: number, format: double, nullable: true}
        updatedMac: {type: number, format: double, nullable: true}
        test: {type: integer, description: 'The place of its test in `tests`, from 1.'}
        misfit: {type: number, format: double, nullable: true, description: Its term of the objective.}
        share: {type: number, format: double, nullable: true, description: That term over the objective's value.}
        outlier: {type: boolean}
        energy: {type: number, format: double, nullable: true}
