using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Fieldbound.Web;

namespace Fieldbound.Tests.Web;

/// <summary>A real server on a free port of loopback, with a page of its own so that the tests need no Node.js.</summary>
internal sealed class Served(Server server) : IAsyncDisposable
{
    public HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(server.Address, "api/v1/") };

    public static async Task<Served> StartAsync(string? site = null, Func<ServerOptions, ServerOptions>? change = null) =>
        new(
            await Server.StartAsync(
                (change ?? (same => same))(new ServerOptions(site, 0) { Client = new Dictionary<string, byte[]> { ["index.html"] = [] } })
            )
        );

    public static JsonObject DraftOf(JsonNode opened) =>
        new() { ["site"] = opened["site"].DeepClone(), ["files"] = opened["files"].DeepClone() };

    public async Task<JsonNode> GetAsync(string path) => await Client.GetFromJsonAsync<JsonNode>(path);

    public async Task<JsonNode> PostAsync(string path, object body)
    {
        using HttpResponseMessage response = await Client.PostAsJsonAsync(path, body);
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
        return JsonNode.Parse(await response.Content.ReadAsStringAsync());
    }

    public async Task<JsonNode> RefusalAsync(string path, object body)
    {
        using HttpResponseMessage response = await Client.PostAsJsonAsync(path, body);
        Assert.Equal(System.Net.HttpStatusCode.UnprocessableEntity, response.StatusCode);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync());
    }

    /// <summary>Drops some text files on an empty page.</summary>
    public Task<JsonNode> ImportAsync(params (string Name, string Text)[] dropped)
    {
        Dictionary<string, byte[]> files = dropped.ToDictionary(file => file.Name, file => System.Text.Encoding.UTF8.GetBytes(file.Text));
        return PostAsync("import", new { draft = new { site = new { version = 1 }, files }, dropped = files.Keys });
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await server.DisposeAsync();
    }
}
