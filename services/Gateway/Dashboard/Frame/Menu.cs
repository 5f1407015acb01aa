namespace FleetCorrosion.Gateway;

/// <summary>The menu: a row of sections, and under it the pages of the reader's section. Nothing in it needs opening.</summary>
internal static class Menu
{
    private static readonly Section[] All =
    [
        new("Inbox", [new(Links.Inbox, "To do"), new(Links.Reviews, "Reviews"), new(Links.Clocks, "Clocks")]),
        new(new(Links.Fleet, "Fleet")),
        new(new(Links.Due, "Due list")),
        new(new(Links.Packages, "Checks") { LeadsTo = [Links.Check, Links.Checklist] }),
        new(new(Links.Report, "Report", Permission.ReportFindings)),
        new(new(Links.Upload, "Upload", Permission.ReportFlying)),
        new(
            "Analysis",
            [
                new(Links.Losses, "Losses"),
                new(Links.WhatIf, "What-if"),
                new(Links.Programme, "Programme"),
                new(Links.Growth, "Growth"),
                new(Links.HotSpots, "Hot spots"),
            ]),
        new(new(Links.Setup, "Set-up")),
    ];

    /// <summary>Each section leads to the first of its pages that the caller may open.</summary>
    public static Html Sections(Caller caller, PathString path) => $"""
        <nav aria-label="Main">{Html.Each(For(caller), section =>
            Link(section.Pages[0].Path, section.Words, section.Holds(path) ? "true" : null))}</nav>
        """;

    public static Html PagesOfSection(Caller caller, PathString path) => Html.With(
        For(caller).FirstOrDefault(section => section.Pages.Count > 1 && section.Holds(path)),
        section =>
        {
            var current = section.Pages.Where(page => page.Holds(path)).MaxBy(page => page.Path.Length);
            return $"""
                <nav class="section" aria-label="{section.Words}">{Html.Each(section.Pages, page =>
                    Link(page.Path, page.Words, page == current ? "page" : null))}</nav>
                """;
        });

    private static IEnumerable<Section> For(Caller caller) => All
        .Select(section => section with { Pages = [.. section.Pages.Where(page => caller.Role.May(page.Needs))] })
        .Where(section => section.Pages.Count > 0);

    private static Html Link(string path, string words, string? current) =>
        $"""<a href="{path}"{Html.With(current, how => $" aria-current=\"{how}\"")}>{words}</a>""";

    private sealed record Section(string Words, IReadOnlyList<Entry> Pages)
    {
        public Section(Entry only)
            : this(only.Words, [only])
        {
        }

        public bool Holds(PathString path) => Pages.Any(page => page.Holds(path));
    }

    private sealed record Entry(string Path, string Words, Permission Needs = Permission.Read)
    {
        /// <summary>Pages that belong to it, though their addresses do not start with its own.</summary>
        public string[] LeadsTo { get; init; } = [];

        public bool Holds(PathString path) => LeadsTo.Append(Path).Any(own => path == own || path.StartsWithSegments(own));
    }
}
