using System.Net;
using Microsoft.AspNetCore.Http;

namespace LotCut.Serving;

/// <summary>Lets only the page's own requests through, and turns every error into a plain answer.</summary>
internal sealed class Guard(TextWriter log)
{
    /// <summary>A form cannot send a header, and another site's script may not without our consent.</summary>
    public const string PageHeader = "X-LotCut";

    /// <summary>The reports have their styles in them, and no script.</summary>
    public const string PrintPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    private const string PagePolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        + "font-src 'self'; connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; "
        + "frame-ancestors 'none'";

    public async Task Pass(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = PagePolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        try
        {
            RefuseForeign(context.Request, context.Connection.LocalPort);
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            await Refuse(context, error);
        }
    }

    private static void RefuseForeign(HttpRequest request, int port)
    {
        // Another name that leads here would make its site the page's own, in the eyes of the browser.
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != port)
            throw Refusal.Foreign($"LotCut answers only at http://127.0.0.1:{port}/");
        string origin = request.Headers.Origin.ToString();
        string site = request.Headers["Sec-Fetch-Site"].ToString();
        if ((origin.Length > 0 && origin != $"http://{request.Host}") || site is not ("" or "none" or "same-origin"))
            throw Refusal.Foreign($"LotCut takes no request from another site; type http://127.0.0.1:{port}/ yourself");
        if (!HttpMethods.IsGet(request.Method) && request.Headers[PageHeader] != "page")
            throw Refusal.Foreign("these routes are for LotCut's own page alone");
    }

    private async Task Refuse(HttpContext context, Exception error)
    {
        Refusal refusal = error is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }
            ? Refusal.TooLarge()
            : Refusal.Of(error);
        if (refusal.Status == HttpStatusCode.InternalServerError)
        {
            bool isTraced = Environment.GetEnvironmentVariable("LOTCUT_TRACE") == "1";
            log.WriteLine($"lotcut: {(isTraced ? error : Wording.Printable(refusal.Message))}");
        }

        context.Response.StatusCode = (int)refusal.Status;
        bool isReadByPerson = context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
        await (isReadByPerson
            ? Answer.Text("text/plain", refusal.Message)
            : Answer.Json(new Failure(refusal.Kind, refusal.Message))).Send(context.Response);
    }
}
