package org.modetune.rest.web;

import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.modetune.rest.contract.ServerApi;
import org.modetune.rest.contract.ServerInfoDto;

/** The routes that describe the server. */
public final class ServerResource implements ServerApi {
    private final ServerInfoDto info;

    ServerResource(ServerInfoDto info) {
        this.info = info;
    }

    @Override
    public Response getServer() {
        return Replies.ok(info);
    }

    @Override
    public Response getContract() {
        return Replies.file(
                Objects.requireNonNull(getClass().getResourceAsStream("/openapi.yaml")),
                "application/yaml",
                "openapi.yaml");
    }
}
