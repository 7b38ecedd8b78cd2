using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Cli.Display;
using BeamReports.Core;
using Microsoft.AspNetCore.Http;

namespace BeamReports.Cli.Serving;

/// <summary>
/// What every request passes through. Any site open in the user's browser can send requests to 127.0.0.1; only our
/// page is answered.
/// </summary>
internal static class Gate
{
    public static Language LanguageOf(HttpRequest request) =>
        Languages.Parse(request.Query["lang"]) ?? Language.English;

    public static async Task Admit(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        try
        {
            if (!IsOwn(context))
            {
                throw new Refusal(StatusCodes.Status403Forbidden, new(
                    "Only the program's own page is served.", "Обслуживается только собственная страница программы."));
            }

            await next(context);
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            context.Response.StatusCode = (failure as Refusal)?.Status ?? StatusCodes.Status500InternalServerError;
            headers.ContentDisposition = default;
            Text reason = FileFaults.Is(failure)
                ? FileFaults.Writing(Path.GetTempPath(), failure)
                : Wording.Of(failure);
            await context.Response.WriteAsJsonAsync(new { Message = reason.In(LanguageOf(context.Request)) });
        }
    }

    /// <summary>
    /// A foreign Host is a site whose name was pointed at this computer; a foreign Origin is a site that calls it
    /// directly.
    /// </summary>
    private static bool IsOwn(HttpContext context)
    {
        const int DefaultPort = 80;
        HostString host = context.Request.Host;
        string? origin = context.Request.Headers.Origin;
        return host.Host is "127.0.0.1" or "localhost"
            && (host.Port ?? DefaultPort) == context.Connection.LocalPort
            && (origin is null || origin == $"http://{host.Value}");
    }
}
