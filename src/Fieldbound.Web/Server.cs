using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using Fieldbound.Input;
using Fieldbound.Web.Routes;
using Fieldbound.Web.Schemas;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Fieldbound.Web;

/// <summary>The web app, on loopback. It reads no configuration, so nothing in the environment can open it to the network.</summary>
internal sealed class Server : IAsyncDisposable
{
    private readonly WebApplication app;

    private Server(WebApplication app) => this.app = app;

    /// <summary>How requests are read and answers written.</summary>
    public static JsonSerializerOptions Json { get; } = MakeStrict(new JsonSerializerOptions(JsonSerializerOptions.Web));

    public Uri Address => new(app.Urls.Single());

    /// <exception cref="InputException">The site cannot be read, the port is taken, or the client was not built.</exception>
    public static async Task<Server> StartAsync(ServerOptions options)
    {
        if (!options.Client.ContainsKey("index.html"))
        {
            throw new InputException(
                default,
                "This build has no web app, because Node.js or npm was missing or failed when it was made.",
                "Install Node.js 20 or later, and build again. Every other command works without it."
            );
        }

        SiteOnDisk? opened = options.SitePath is null ? null : new SiteOnDisk(options.SitePath);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ApplicationName = "Fieldbound.Web" });
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, options.Port);
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, options.MostRequestBytes);
            });
        builder.Services.AddRoutingCore().AddOpenApi(ApiDocument.Configure);
        builder
            .Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => MakeStrict(json.SerializerOptions));

        WebApplication app = builder.Build();
        app.Use(new Guard(options).HandleAsync);
        app.UseRouting();
        app.MapOpenApi("/api/{documentName}/openapi.json");
        RouteGroupBuilder api = app.MapGroup("/api/v1")
            .WithMetadata(new ProducesResponseTypeMetadata(StatusCodes.Status422UnprocessableEntity, typeof(Refusal), [Guard.ProblemType]));
        Workbench bench = new();
        FileRoutes.Map(api, bench, opened);
        TableRoutes.Map(api, bench);
        DrawingRoutes.Map(api);
        ResultRoutes.Map(api, bench);
        ViewRoutes.Map(api, bench);
        app.MapGet("/{name=index.html}", (string name) =>
                options.Client.TryGetValue(name, out byte[]? bytes) ? Results.Bytes(bytes, TypeOf(name)) : Results.NotFound()
            )
            .ExcludeFromDescription();
        try
        {
            await app.StartAsync();
            return new Server(app);
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            await app.DisposeAsync();
            throw new InputException(
                default,
                Invariant($"Port {options.Port} is taken, or not allowed."),
                "Choose another with --port; 0 takes any free one."
            );
        }
    }

    /// <summary>Ends when the token is cancelled, or the process is told to stop.</summary>
    public Task WaitAsync(CancellationToken cancellation) =>
        Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.WaitForShutdownAsync(app, cancellation);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static JsonSerializerOptions MakeStrict(JsonSerializerOptions json)
    {
        json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        json.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        json.RespectNullableAnnotations = true;
        json.RespectRequiredConstructorParameters = true;
        json.AllowDuplicateProperties = false;
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        return json;
    }

    private static string TypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".wasm" => "application/wasm",
            ".svg" => "image/svg+xml",
            _ => "text/plain; charset=utf-8",
        };
}

internal sealed record ServerOptions(string? SitePath, int Port)
{
    public long MostRequestBytes { get; init; } = 64 << 20;

    public TimeSpan LongestRequest { get; init; } = TimeSpan.FromMinutes(2);

    public IReadOnlyDictionary<string, byte[]> Client { get; init; } = Resources.Client;

    /// <summary>Told of each request that was given up, and of each fault.</summary>
    public Action<Exception> Failed { get; init; } = _ => { };
}
