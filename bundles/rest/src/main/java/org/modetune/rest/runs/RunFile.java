package org.modetune.rest.runs;

/** What a run with a result keeps beside its record. */
public enum RunFile {
    RESULT("result.json", "application/json"),
    CERTIFICATE("certificate.json", "application/octet-stream"),
    JOB("job.yaml", "application/yaml"),
    REPORT("report.html", "text/html;charset=utf-8"),
    VTK("vtk.zip", "application/zip");

    private final String fileName;
    private final String mediaType;

    RunFile(String fileName, String mediaType) {
        this.fileName = fileName;
        this.mediaType = mediaType;
    }

    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return mediaType;
    }
}
