namespace FleetCorrosion.Gateway;

/// <summary>A table's column: its heading, and what it shows of a row.</summary>
internal sealed record TableColumn<TRow>(Html Heading, Func<TRow, Html> Cell, string Style = "")
{
    /// <summary>The value of <c>aria-sort</c>, if the table is sorted by this column.</summary>
    public string? Sorted { get; init; }
}

/// <summary>A table, built column by column, so that each heading stands beside its cell.</summary>
internal sealed class Grid<TRow>(string label, IEnumerable<TRow> rows)
{
    private readonly List<TableColumn<TRow>> columns = [];

    public Grid<TRow> Add(TableColumn<TRow> column)
    {
        columns.Add(column);
        return this;
    }

    public Grid<TRow> Markup(string heading, Func<TRow, Html> cell, string style = "") => Add(new($"{heading}", cell, style));

    public Grid<TRow> Text(string heading, Func<TRow, string?> cell, string style = "") =>
        Markup(heading, row => $"{cell(row) ?? Show.Nothing}", style);

    public Grid<TRow> Date(string heading, Func<TRow, DateOnly?> cell) => Text(heading, row => Show.Date(cell(row)), "whole");

    public Grid<TRow> Count(string heading, Func<TRow, double?> cell) => Text(heading, row => Show.Count(cell(row)), "number");

    public Grid<TRow> Number(string heading, Func<TRow, double?> cell) => Text(heading, row => Show.Number(cell(row)), "number");

    /// <summary>Metric values in a reader's unit, which the heading names.</summary>
    public Grid<TRow> Quantity(string name, DisplayUnit unit, Func<TRow, double?> metric) =>
        Text(unit.Heading(name), row => unit.Number(metric(row)), "number");

    /// <summary>The table, or some words if it has no row. A table that is too wide scrolls, by keyboard too.</summary>
    public Html Or(string whenEmpty = "None.") => rows.ToList() is not [_, ..] all ? Blocks.Empty(whenEmpty) : $"""
        <div class="scroll" role="group" aria-label="{label}" tabindex="0"><table>
        <thead><tr>{Html.Each(columns, Heading)}</tr></thead>
        <tbody>{Html.Each(all, row =>
            $"<tr>{Html.Each(columns, column => $"""<td class="{column.Style}">{column.Cell(row)}</td>""")}</tr>")}</tbody>
        </table></div>
        """;

    private static Html Heading(TableColumn<TRow> column) => $"""
        <th scope="col" class="{column.Style}"{Html.With(column.Sorted, order => $" aria-sort=\"{order}\"")}>{column.Heading}</th>
        """;
}

/// <summary>The parts that pages are made of.</summary>
internal static class Blocks
{
    public static Grid<TRow> Table<TRow>(string label, IEnumerable<TRow> rows) => new(label, rows);

    public static Html Card(string title, Html body, string? note = null) => $"""
        <section class="card"><header><h2>{title}</h2>{Html.With(note, text => $"<p>{text}</p>")}</header>{body}</section>
        """;

    public static Html Empty(string words) => $"""<p class="empty">{words}</p>""";

    public static Html Notice(string tone, Html body) => $"""<div class="notice {tone}">{body}</div>""";

    public static Html Pending(int tails) => Html.If(tails > 0, Notice(
        "pending", $"<b>Results are pending</b> for {Show.Several(tails, "tail")}. The latest facts are not in the plan yet."));

    public static Html Button(string address, string words, string style = "") =>
        $"""<a class="button {style}" href="{address}">{words}</a>""";

    /// <summary>Names and values. One with no value is left out.</summary>
    public static Html Facts(params (string Name, string? Value)[] facts) => $"""
        <dl class="facts">{Html.Each(facts.Where(fact => fact.Value is not (null or Show.Nothing)), fact =>
            $"<div><dt>{fact.Name}</dt><dd>{fact.Value}</dd></div>")}</dl>
        """;

    public static Html List(IEnumerable<string> items) =>
        $"""<ul class="points">{Html.Each(items, item => $"<li>{item}</li>")}</ul>""";

    /// <summary>The first few items, and how many more there are.</summary>
    public static Html Some<T>(IReadOnlyList<T> items, int most, Func<T, Html> show) =>
        $"{Html.Each(items.Take(most), show, ", ")}{Html.If(items.Count > most, $" and {items.Count - most:N0} more")}";

    public static Html Fold(string id, string summary, Html body, bool open = false) =>
        $"""<details id="{id}"{Html.If(open, $" open")}><summary>{summary}</summary>{body}</details>""";

    public static Html Flags(IEnumerable<ResultFlag> flags, PlanWords words) => $"""
        <ul class="points">{Html.Each(flags, flag =>
            $"<li><b>{Show.Words(flag.Code)}{Html.With(flag.Site, site => $", site {site}")}.</b> {words.Of(flag)}</li>")}</ul>
        """;

    public static Html Held(IEnumerable<HeldFact> held) => Html.Each(held, fact => Notice(
        "caution",
        $"<b>Held: {fact.FactType} {fact.FactId}.</b> {fact.Reason} It extends no date until an engineer confirms it."));

    /// <summary>The links to the pages before and after.</summary>
    public static Html Pager(HttpRequest request, int page, int size, int total, string name = "page")
    {
        Html To(int other, string words) => Button(request.Path.Value!.With(request, (name, $"{other}")), words);
        var last = Math.Max(1, (total + size - 1) / size);
        return Html.If(last > 1 || page > 1, $"""
            <div class="pager"><span>Page {page:N0} of {last:N0}</span>
            {Html.If(page > 1, To(Math.Min(page - 1, last), "Previous"))}{Html.If(page < last, To(page + 1, "Next"))}</div>
            """);
    }
}
