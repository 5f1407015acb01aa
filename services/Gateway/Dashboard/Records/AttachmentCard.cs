namespace FleetCorrosion.Gateway;

/// <summary>A record's attachments, and the form that adds more.</summary>
internal static class AttachmentCard
{
    public static Html Of(OpenRecord record, List<Attachment> files, Form form, Caller caller)
    {
        var standing = files.FindAll(file => file.WithdrawnBecause is null);
        var mayAdd = !record.State.Withdrawn && caller.Role.May(record.Kind.Permission);
        return Blocks.Card("Attachments", $"""
            {(standing is [] ? Blocks.Empty("Nothing is attached.") : (Html)$"""
                <ul class="gallery">{Html.Each(standing, file => Tile(record, file, caller))}</ul>
                """)}
            {Html.If(mayAdd, Adding(record, form))}
            """);
    }

    public static (List<IFormFile> Files, AttachmentLabel Label) Read(OpenRecord record, Form form)
    {
        List<IFormFile> files = [.. form.Files("photograph"), .. form.Files("papers")];
        if (files is [])
        {
            form.Object("photograph", "Take a photograph, or choose a file.");
        }

        var place = form["shows"] is not { } chosen ? new()
            : AttachmentLabel.PlacesIn(record.Fact).Find(label => CodeOf(label) == chosen)
                ?? throw new BadInputException("shows", "is no longer part of this record. Choose again.");
        return (files, place with { Caption = form["caption"] });
    }

    public static Html Picture(Attachment file) => Html.If(
        FileTypes.IsPhotograph(file.MediaType),
        $"""<img src="{Links.ToFile(file)}" alt="{file.Caption ?? "Photograph"}" loading="lazy">""");

    private static string CodeOf(AttachmentLabel place) => $"{StoredJson.Digest(place):N}";

    private static string Words(OpenRecord record, string? element, string? site) =>
        Plain.Joined(", site ", element is null ? null : record.NameOf(element), site);

    private static Html Tile(OpenRecord record, Attachment file, Caller caller)
    {
        var size = file.SizeBytes < 1 << 20
            ? $"{Math.Ceiling(file.SizeBytes / 1024.0)} kB"
            : $"{file.SizeBytes / 1048576.0:0.#} MB";
        return $"""
            <li><a href="{Links.ToFile(file)}">{Picture(file)}{file.FileName}</a><p>{file.Caption}</p>
            <small>{Plain.Joined(" · ", Words(record, file.Element, file.Site), size)}</small>
            {Html.If(record.Kind.MayBeChangedBy(caller, file.By), $"""
                <small class="unprinted"><a href="{Links.FileWithdrawal.With(("file", file.Id))}">Withdraw this file</a></small>
                """)}</li>
            """;
    }

    private static Html Adding(OpenRecord record, Form form)
    {
        var places = AttachmentLabel.PlacesIn(record.Fact);
        if (places.FindAll(place => place.Site is not null) is [var onlyDamage])
        {
            form.Suggest("shows", CodeOf(onlyDamage));
        }

        var options = places.Select(place => (CodeOf(place), Words(record, place.Element, place.Site)));
        return $"""
            <form class="stack unprinted" method="post" action="{Links.Attaching.Of(record.Fact.Key)}"
            enctype="multipart/form-data"><div class="fields files">
            {form.PhotographField("photograph", "Photograph")}{form.FileField("papers", "Other files")}</div>
            <div class="fields files">{form.Select("shows", "What it shows", options, "The whole record")}
            {form.TextField("caption", "Caption")}</div><div class="actions"><button>Attach</button></div></form>
            """;
    }
}
