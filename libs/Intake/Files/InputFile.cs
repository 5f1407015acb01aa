namespace FleetCorrosion.Intake;

/// <summary>A user's file. It is opened afresh for each pass, so that a large one is never held in memory.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Open">Opens a seekable stream at the file's start.</param>
internal sealed record InputFile(string Name, Func<Stream> Open)
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".json", ".jsonl", ".ndjson"];

    public long Length
    {
        get
        {
            using var stream = Open();
            return stream.Length;
        }
    }

    public static InputFile Of(string name, byte[] content) => new(name, () => new MemoryStream(content, writable: false));

    /// <summary>Reads the stream to its end, synchronously.</summary>
    public static InputFile Of(string name, Stream content)
    {
        using var copy = new MemoryStream();
        content.CopyTo(copy);
        return Of(name, copy.ToArray());
    }

    public static InputFile At(string path)
    {
        try
        {
            using var stream = OpenShared(path);
            return stream.CanSeek ? new InputFile(path, () => OpenShared(path)) : Of(path, stream);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal(path, Directory.Exists(path) ? "This is a folder. Name a file in it."
                : File.Exists(path) ? $"The file cannot be opened: {failure.Message}"
                : "There is no such file. Check the path.");
        }
    }

    /// <summary>A file, or the tables in a folder. Hidden files and a spreadsheet's lock files are left out.</summary>
    public static IEnumerable<InputFile> Under(string path)
    {
        if (!Directory.Exists(path))
        {
            return [At(path)];
        }

        var files = Directory.GetFiles(path)
            .Where(file => TableExtensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase))
            .Where(file => Path.GetFileName(file)[0] is not ('.' or '~'))
            .Order(StringComparer.Ordinal)
            .Select(At)
            .ToList();
        return files.Count > 0 ? files : throw Refusal(path, $"The folder has no {string.Join(", ", TableExtensions)} file.");
    }

    public BadInputException Refusal(string message, long? row = null) => Refusal(Name, message, row);

    public byte[] Head(int count)
    {
        using var stream = Open();
        var head = new byte[count];
        return head[..stream.ReadAtLeast(head, count, throwOnEndOfStream: false)];
    }

    private static BadInputException Refusal(string name, string message, long? row = null) =>
        new([new InputProblem { File = name, Row = row, Field = "", Message = message }]);

    // A spreadsheet that has the file open holds it for writing.
    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1 << 16);
}
