namespace FleetCorrosion.Services.Tests;

internal static class AttachmentCalls
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false });

    /// <summary>The sender calls every file a PNG, which must count for nothing.</summary>
    public static MultipartFormDataContent FormWith(byte[] bytes, string fileName, params (string Name, string Value)[] fields)
    {
        var form = new MultipartFormDataContent
        {
            { new ByteArrayContent(bytes) { Headers = { ContentType = new("image/png") } }, "file", fileName },
        };
        foreach (var (name, value) in fields)
        {
            form.Add(new StringContent(value), name);
        }

        return form;
    }

    /// <summary>Attaches a file to the record at a path, such as <c>inspections/R1</c>.</summary>
    public static async Task<Attachment> AttachAsync(
        this ApiClient api, string record, byte[] bytes, string fileName, params (string Name, string Value)[] fields) =>
        (await api.PostAsync($"{record}/attachments", FormWith(bytes, fileName, fields))).As<Attachment>();

    public static async Task<Attachment> WithdrawAsync(this ApiClient api, Attachment file) =>
        (await api.PostAsync($"attachments/{file.Id}/withdrawal", new Justification { Reason = "Misfiled." })).As<Attachment>();

    public static async Task<HttpResponseMessage> DownloadAsync(this ApiClient api, string path)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(new Uri(api.Address, "/api/v1/"), path));
        request.Headers.Authorization = new("Bearer", api.Key);
        return (await Http.SendAsync(request)).EnsureSuccessStatusCode();
    }

    public static async Task<byte[]> BytesAsync(this ApiClient api, string path)
    {
        using var response = await api.DownloadAsync(path);
        return await response.Content.ReadAsByteArrayAsync();
    }
}
