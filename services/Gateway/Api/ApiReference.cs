using System.Text.Json;
using Microsoft.OpenApi;
using Scalar.AspNetCore;

namespace FleetCorrosion.Gateway;

/// <summary>The OpenAPI document and its browsable reference. They hold no data, so they need no key.</summary>
internal static class ApiReference
{
    public const string PagePath = "/reference";

    private const string KeyScheme = "key";

    public static void AddApiReference(this IServiceCollection services) => services.AddOpenApi(options =>
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new()
            {
                Title = "FleetCorrosion",
                Version = "1",
                Description = "Corrosion assessment and inspection planning. "
                    + "Errors are RFC 9457 problem details; 'errors' names each field.",
            };
            document.Components ??= new();
            document.Components.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
            {
                [KeyScheme] = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" },
            };
            document.Security = [new() { [new OpenApiSecuritySchemeReference(KeyScheme, document)] = [] }];
            return Task.CompletedTask;
        }).AddOperationTransformer((operation, _, _) =>
        {
            // Parameters that are bound as a record would have its properties' capitals.
            foreach (var parameter in operation.Parameters?.OfType<OpenApiParameter>() ?? [])
            {
                if (parameter is { In: ParameterLocation.Query, Name: { } name })
                {
                    parameter.Name = JsonNamingPolicy.CamelCase.ConvertName(name);
                }
            }

            return Task.CompletedTask;
        }));

    public static void MapApiReference(this WebApplication app)
    {
        app.MapOpenApi().AllowAnonymous();

        // Hangars are often offline, and a fleet's API is nobody else's business: the page asks for nothing from outside.
        app.MapScalarApiReference(PagePath, page => page
            .WithTitle("FleetCorrosion API").DisableDefaultFonts().DisableTelemetry()
            .DisableAgent().DisableMcp().HideDeveloperTools()
            .HideClientButton()).AllowAnonymous();
    }
}
