using System.Text.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Fieldbound.Web.Schemas;

/// <summary>What the OpenAPI document needs beyond the routes and their records.</summary>
internal static class ApiDocument
{
    public static void Configure(OpenApiOptions options)
    {
        options.AddSchemaTransformer(
            (schema, context, _) =>
            {
                Narrow(schema, context.JsonTypeInfo.Type);
                return Task.CompletedTask;
            }
        );
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Info.Title = "Fieldbound";
                document.Info.Version = "1";
                return Task.CompletedTask;
            }
        );
    }

    /// <summary>Says that a route gives a file.</summary>
    public static RouteHandlerBuilder ProducesFile(this RouteHandlerBuilder route, string type, params string[] otherTypes) =>
        route.Produces<Stream>(StatusCodes.Status200OK, type, otherTypes);

    /// <summary>A request may give a number as text, and the generator concludes that an answer may too.</summary>
    private static void Narrow(OpenApiSchema schema, Type type)
    {
        if (schema.Type is { } kinds && (kinds & (JsonSchemaType.Number | JsonSchemaType.Integer)) != 0)
        {
            schema.Type = kinds & ~JsonSchemaType.String;
            schema.Pattern = null;
        }
        else if (type == typeof(JsonElement))
        {
            schema.Type = JsonSchemaType.Number | JsonSchemaType.Boolean | JsonSchemaType.Null;
        }

        // An option that may be null shares its enum with the results, where it never is.
        schema.Enum = schema.Enum?.Where(value => value is not null).ToList();
    }
}
