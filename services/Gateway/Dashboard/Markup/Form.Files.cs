namespace FleetCorrosion.Gateway;

// Files to attach. Their form needs enctype="multipart/form-data". A browser never fills one in again after a refusal.
internal sealed partial class Form
{
    /// <summary>The files that were chosen in a field, each of a size that may be attached.</summary>
    public List<IFormFile> Files(string name)
    {
        List<IFormFile> files = Request is { HasFormContentType: true } ? [.. Request.Form.Files.GetFiles(name)] : [];
        files.ForEach(AttachmentDesk.Check);
        return files;
    }

    /// <summary>On a tablet it opens the camera.</summary>
    public Html PhotographField(string name, string label) =>
        FileInput(name, label, $"accept=\"image/*\" capture=\"environment\"");

    /// <summary>Any files, such as NDT records and approvals.</summary>
    public Html FileField(string name, string label) => FileInput(name, label, $"multiple");

    private Html FileInput(string name, string label, Html attributes)
    {
        var wasRefused = problems.Count > 0 && Request is { HasFormContentType: true } && Request.Form.Files[name] is not null;
        var hint = wasRefused ? "Choose it again: a browser forgets a file." : $"Up to {AttachmentDesk.LargestMb} MB each";
        return Field(name, label, hint, $"""<input type="file" {Common(name, hint)} {attributes}>""", "file");
    }
}
