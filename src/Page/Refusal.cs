using System.Net;

namespace LotCut.Serving;

/// <summary>A request that is not carried out, for a reason other than bad input. Nothing has changed.</summary>
internal sealed class Refusal(HttpStatusCode status, string kind, string message) : Exception(message)
{
    public HttpStatusCode Status => status;

    /// <summary>The word that the page tells refusals apart by.</summary>
    public string Kind => kind;

    public static Refusal Foreign(string message) => new(HttpStatusCode.Forbidden, "refused", message);

    public static Refusal Missing(string message) => new(HttpStatusCode.NotFound, "missing", message);

    public static Refusal Stale(string message) => new(HttpStatusCode.Conflict, "stale", message);

    public static Refusal Busy(string message) => new(HttpStatusCode.Conflict, "busy", message);

    public static Refusal TooLarge() => new(
        HttpStatusCode.RequestEntityTooLarge, "tooLarge", $"an upload may have at most {Uploads.Limit >> 20} MB");

    /// <summary>Bad input that is in no file.</summary>
    public static InputException Input(string cause) => new(null, null, cause);

    /// <summary>What to tell the user of any error, with no stack trace.</summary>
    public static Refusal Of(Exception error) => error switch
    {
        Refusal refusal => refusal,
        AggregateException or TypeInitializationException when error.InnerException is { } inner => Of(inner),
        InputException or IOException or UnauthorizedAccessException or DllNotFoundException =>
            new(HttpStatusCode.BadRequest, "input", error.Message),
        OutOfMemoryException => new(HttpStatusCode.InternalServerError, "fault", "out of memory"),
        _ => new(
            HttpStatusCode.InternalServerError, "fault", $"internal error: {error.Message} ({error.GetType().Name})"),
    };
}
