using System.Net;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Services.Tests;

/// <summary>A page's last form, as a browser without JavaScript would send it back.</summary>
internal sealed partial class PageForm(ApiClient api, string action, List<KeyValuePair<string, string>> fields)
{
    public string this[string name] => fields.Single(field => field.Key == name).Value;

    public static async Task<PageForm> OpenAsync(ApiClient api, string path) => In(api, await api.GetAsync(path), path);

    /// <summary>A form with no action goes back to the address that showed it.</summary>
    public static PageForm In(ApiClient api, Answer page, string path)
    {
        Assert.Equal(HttpStatusCode.OK, page.Status);
        var form = page.Body[page.Body.LastIndexOf("<form", StringComparison.Ordinal)..];
        var sent =
            from control in Control().Matches(form)
            let tag = control.Groups["tag"].Value
            let inside = control.Groups["inside"].Value
            where Attribute(tag, "type") != "checkbox" || tag.Contains(" checked")
            let chosen = Option().Matches(inside).OrderBy(option => !option.Value.Contains(" selected")).FirstOrDefault()
            select KeyValuePair.Create(
                Attribute(tag, "name")!, Attribute(chosen?.Value ?? tag, "value") ?? WebUtility.HtmlDecode(inside));
        return new(api, Attribute(form[..form.IndexOf('>')], "action") ?? path, [.. sent]);
    }

    public Task<Answer> SendAsync(params (string Name, string Value)[] typed) => api.PostAsync(action, new FormUrlEncodedContent(
        fields.Where(field => typed.All(entry => entry.Name != field.Key))
            .Concat(typed.Select(entry => KeyValuePair.Create(entry.Name, entry.Value)))));

    /// <summary>Says yes to the question with which it was answered.</summary>
    public async Task<Answer> ConfirmAsync(Answer question)
    {
        Assert.Contains("Nothing has changed yet.", question.Body);
        return await In(api, question, action).SendAsync(("confirmed", "true"));
    }

    private static string? Attribute(string tag, string name) =>
        Regex.Match(tag, $"""\s{name}="([^"]*)" """.TrimEnd()) is { Success: true } found
            ? WebUtility.HtmlDecode(found.Groups[1].Value)
            : null;

    [GeneratedRegex(
        @"(?<tag><input[^>]*>)|(?<tag><(?<name>select|textarea)[^>]*>)(?<inside>.*?)</\k<name>>", RegexOptions.Singleline)]
    private static partial Regex Control();

    [GeneratedRegex("<option[^>]*>")]
    private static partial Regex Option();
}
