// An MCP server that Signet protects. It needs the issuer and nothing else.
import { once } from "node:events";
import { createServer } from "node:http";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { createRemoteJWKSet, jwtVerify } from "jose";

export async function startMCPServer(issuer) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const [resource, metadataPath] = [`${origin}/mcp`, "/.well-known/oauth-protected-resource/mcp"];
  const keys = createRemoteJWKSet(new URL(`${issuer}/.well-known/jwks.json`));

  server.on("request", async (request, response) => {
    if (request.url === metadataPath) {
      response.setHeader("Content-Type", "application/json");
      return response.end(JSON.stringify({ resource, authorization_servers: [issuer], scopes_supported: ["mcp:tools"] }));
    }
    const token = request.headers.authorization?.replace(/^Bearer /i, "") ?? "";
    const { payload } = await jwtVerify(token, keys, { issuer, audience: resource, typ: "at+jwt" }).catch(() => ({}));
    if (!payload?.scope?.split(" ").includes("mcp:tools")) {
      return response.writeHead(401, { "WWW-Authenticate": `Bearer resource_metadata="${origin}${metadataPath}"` }).end();
    }
    if (request.method !== "POST") return response.writeHead(405).end();

    const mcp = new McpServer({ name: "example", version: "1.0.0" });
    mcp.registerTool("whoami", { description: "Names the user." }, () => ({ content: [{ type: "text", text: payload.sub }] }));
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined, enableJsonResponse: true });
    await mcp.connect(transport);
    await transport.handleRequest(request, response);
  });
  return { resource, stop: () => server.close().closeAllConnections() };
}
