import java.io.File;
import java.nio.file.Files;
import org.modetune.client.ApiClient;
import org.modetune.client.ApiException;
import org.modetune.client.api.JobsApi;
import org.modetune.client.api.ModelsApi;
import org.modetune.client.api.RunsApi;
import org.modetune.client.api.ServerApi;
import org.modetune.client.api.UploadsApi;
import org.modetune.client.model.Job;
import org.modetune.client.model.JobRequest;
import org.modetune.client.model.Result;
import org.modetune.client.model.RunRequest;

/** A user's program for the client of version 1.0.0. It takes the API's address, the token and a job's files. */
public class Caller {
    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(arguments[0]).setBearerToken(arguments[1]);
        UploadsApi uploads = new UploadsApi(client);
        JobsApi jobs = new JobsApi(client);
        RunsApi runs = new RunsApi(client);
        ModelsApi models = new ModelsApi(client);
        System.out.println("jobs " + new ServerApi(client).getServer().getLimits().getJobs());

        String upload = uploads.createUpload().getId();
        for (int index = 2; index < arguments.length; index++) {
            File file = new File(arguments[index]);
            uploads.putFile(upload, file.getName(), file);
        }
        Job job = jobs.openJob(new JobRequest().uploadId(upload));
        System.out.println("modes " + jobs.getCorrelation(job.getId(), 3).getModes().size());

        String run = runs.submitRun(new RunRequest().jobId(job.getId()).settings(job.getSettings())).getId();
        while (runs.getRun(run).getEndedAt() == null) {
            Thread.sleep(50);
        }
        Result result = runs.getResult(run);
        System.out.println(result.getStatus() + " " + result.getObjective().getValue());
        File certificate = runs.getCertificate(run);
        System.out.println("proof " + Files.readString(certificate.toPath()).contains("\"proof\""));
        Files.delete(certificate.toPath());

        runs.applyRun(run);
        System.out.println("applied " + models.getModel(job.getModelId()).getParameters().get(0).getValue());
        runs.revertRun(run);
        System.out.println("reverted " + models.getModel(job.getModelId()).getParameters().get(0).getValue());

        runs.deleteRun(run);
        try {
            runs.getRun(run);
        } catch (ApiException refusal) {
            System.out.println("deleted " + refusal.getCode());
        }
    }
}
