using System.Text.Json;
using System.Text.Json.Nodes;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Sites;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Microsoft.AspNetCore.Http.Metadata;

namespace Fieldbound.Web;

/// <summary>Stands before every request: refuses what another website sends, ends what takes too long, and words each failure as problem details.</summary>
internal sealed class Guard(ServerOptions options)
{
    public const string ProblemType = "application/problem+json";

    private const int MostProblems = 200;

    public async Task HandleAsync(HttpContext context, RequestDelegate next)
    {
        (HttpRequest request, IHeaderDictionary headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy =
            "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        (headers.XContentTypeOptions, headers.CacheControl) = ("nosniff", "no-store");

        // A page from elsewhere can reach loopback under its own name, by pointing that name here.
        if (
            request.Host.Host is not ("127.0.0.1" or "localhost")
            || request.Headers.Origin.Any(origin => origin != $"http://{request.Host}")
        )
        {
            await Refuse(context, StatusCodes.Status403Forbidden, "Fieldbound answers only its own page, at 127.0.0.1 or localhost.");
            return;
        }

        CancellationToken gone = context.RequestAborted;
        using CancellationTokenSource deadline = CancellationTokenSource.CreateLinkedTokenSource(gone);
        deadline.CancelAfter(options.LongestRequest);
        context.RequestAborted = deadline.Token;
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status })
            {
                await Refuse(context, status, "See /api/v1/openapi.json for what the API takes.");
            }
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            context.RequestAborted = gone;
            await (
                error switch
                {
                    DraftException refusal => Refuse(context, refusal.Cause, refusal.Yaml),
                    InputException refusal => Refuse(context, refusal, null),
                    BadHttpRequestException bad => Refuse(context, bad.StatusCode, WordsFor(bad, context)),
                    ArgumentOutOfRangeException range when range.TargetSite?.DeclaringType == typeof(Require) => Refuse(
                        context,
                        StatusCodes.Status400BadRequest,
                        range.Message
                    ),
                    _ => Fail(context, error, deadline.IsCancellationRequested),
                }
            );
        }
    }

    private static string WordsFor(BadHttpRequestException bad, HttpContext context) =>
        (bad.InnerException, context.GetEndpoint()?.Metadata.GetMetadata<IAcceptsMetadata>()?.RequestType) switch
        {
            (JsonException fault, { } body) => BodyFaults.Describe(fault, Server.Json.GetTypeInfo(body)),
            (null, not null) when context.Request.ContentLength is 0 => "The request has no body. Send JSON.",
            _ => bad.InnerException?.Message ?? bad.Message,
        };

    private static Task Refuse(HttpContext context, int status, string detail, JsonArray? problems = null) =>
        Results
            .Problem(
                detail,
                statusCode: status,
                extensions: problems is null ? null : new Dictionary<string, object?> { ["problems"] = problems }
            )
            .ExecuteAsync(context);

    private static Task Refuse(HttpContext context, InputException refusal, string? yaml) =>
        Refuse(
            context,
            StatusCodes.Status422UnprocessableEntity,
            refusal.Problems[0].ToString(),
            Json.Array(refusal.Problems.Take(MostProblems), problem =>
            {
                (string List, int Index)? item =
                    yaml is not null && problem is { File: Workbench.SiteName, Row: { } line } ? SiteDocument.ItemAt(yaml, line) : null;
                return new JsonObject
                {
                    ["message"] = problem.ToString(),
                    ["file"] = problem.File,
                    ["row"] = problem.Row,
                    ["column"] = problem.Column,
                    ["cause"] = problem.Cause,
                    ["remedy"] = problem.Remedy,
                    ["attachment"] = problem.Attachment,
                    ["list"] = item?.List,
                    ["index"] = item?.Index,
                };
            })
        );

    private Task Fail(HttpContext context, Exception error, bool wasStopped)
    {
        options.Failed(error);
        return context.RequestAborted.IsCancellationRequested ? Task.CompletedTask
            : wasStopped
                ? Refuse(
                    context,
                    StatusCodes.Status504GatewayTimeout,
                    Invariant(
                        $"The work took over {options.LongestRequest.TotalSeconds} s and was stopped. Use the command for a site this large."
                    )
                )
            : Refuse(
                context,
                StatusCodes.Status500InternalServerError,
                MemoryShortage.Caused(error)
                    ? MemoryShortage.Message
                    : $"Fieldbound failed, and there is no result: {error.GetBaseException().Message}"
            );
    }
}
