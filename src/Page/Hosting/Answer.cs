using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace LotCut.Serving;

/// <summary>The body of a response. It is whole before any is sent, so an error can take its place.</summary>
internal sealed record Answer(string Type, byte[] Body)
{
    /// <summary>The name to save it under; null to show it.</summary>
    public string? FileName { get; init; }

    /// <summary>Its content security policy, where that is not the page's.</summary>
    public string? Policy { get; init; }

    public static Answer Json<T>(T value) => new("application/json", PageJson.Write(value));

    public static Answer Text(string type, string text) => new($"{type}; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public async Task Send(HttpResponse response)
    {
        response.ContentType = Type;
        response.ContentLength = Body.Length;
        if (Policy is not null)
            response.Headers.ContentSecurityPolicy = Policy;
        if (FileName is not null)
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(FileName);
            response.Headers.ContentDisposition = disposition.ToString();
        }
        await response.Body.WriteAsync(Body);
    }
}
