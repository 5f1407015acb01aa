namespace FleetCorrosion.Gateway;

/// <summary>A tail's life on one line of time: where it was based, what was found, and what falls due.</summary>
internal static class TailTimeline
{
    private const double Left = 80;
    private const double Right = 1205;
    private const double LetterWidth = 9;

    public static Html Draw(TailOverview sheet)
    {
        var (first, today) = (sheet.Aircraft.InServiceDate.DayNumber, sheet.Today.DayNumber);
        var last = Math.Max(Math.Max(sheet.Retirement.DayNumber, today), first) + 180;
        var scale = Scale.Dates(Math.Min(first, today), last, mostTicks: 18);
        double X(double day) => Left + (Math.Clamp(scale.Share(day), 0, 1) * (Right - Left));

        Html Stay(int index)
        {
            var stay = sheet.Stays[index];
            var (from, to) = (X(stay.Date.DayNumber), X(sheet.Stays.ElementAtOrDefault(index + 1)?.Date.DayNumber ?? last));
            return $"""
                <rect class="stay" x="{from:0.#}" y="22" width="{Math.Max(0, to - from):0.#}" height="22">
                <title>{stay.Base}, from {Show.Date(stay.Date)}</title></rect>
                {Html.If(stay.Base.Length * LetterWidth < to - from - 8, Plot.Label(from + 7, 37, stay.Base, style: "strong"))}
                """;
        }

        Html Rule(int day, string words, string style, bool toLeft) => $"""
            <path class="rule {style}" d="M{X(day):0.#} 4V100"/>
            {Plot.Label(X(day) + (toLeft ? -5 : 5), 14, words, toLeft ? "end" : "start", style)}
            """;
        var retirement = sheet.Retirement.DayNumber;
        var isNear = Math.Abs(X(retirement) - X(today)) < 140;
        var due = sheet.Elements.Select(line => line.Due?.DueDate).OfType<DateOnly>().Distinct();
        return $"""
            <figure><div class="scroll" role="group" aria-label="Timeline" tabindex="0">
            <svg class="chart long" viewBox="0 0 1230 124" role="img"
                aria-label="Timeline of bases, inspections and due dates. The tables below list them.">
            {Plot.Label(0, 37, "Base")}{Plot.Label(0, 64, "Records")}{Plot.Label(0, 88, "Due")}
            {Html.Each(Enumerable.Range(0, sheet.Stays.Count), Stay)}
            <path class="gridline" d="M{Left} 60H{Right}M{Left} 84H{Right}"/><path class="axis" d="M{Left} 100H{Right}"/>
            {Html.Each(scale.Ticks, tick =>
                $"""<path class="axis" d="M{X(tick.Value):0.#} 100v4"/>{Plot.Label(X(tick.Value), 118, tick.Label, "middle")}""")}
            {Rule(today, "Today", "due", toLeft: isNear && today <= retirement)}
            {Rule(retirement, "Retires", "", toLeft: !isNear || today > retirement)}
            {Html.Each(sheet.Timeline.OrderBy(entry => entry.Damaged.Count > 0), entry =>
                $"<g><title>{Show.Date(entry.Date)}: {entry.Id}</title>{Mark(entry, X(entry.Date.DayNumber))}</g>")}
            {Html.Each(due, date => $"<g><title>{Show.Date(date)}</title>{DueMark(X(date.DayNumber), 84)}</g>")}
            </svg></div>
            <ul class="legend">{Plot.Key(Plot.Dot(11, 7, "hollow"), "Nothing new")}
            {Plot.Key(Plot.Diamond(11, 7, "damage"), "Damage found")}
            {Plot.Key(Square(11, 7), "Disposition")}{Plot.Key(DueMark(11, 7), "An element falls due")}</ul></figure>
            """;
    }

    private static Html Mark(TimelineEntry entry, double x) =>
        entry.Disposition is not null ? Square(x, 60)
        : entry.Damaged.Count > 0 ? Plot.Diamond(x, 60, "damage")
        : Plot.Dot(x, 60, "hollow");

    private static Html Square(double x, double y) => $"""<path class="point decision" d="M{x - 5:0.#} {y - 5}h10v10h-10z"/>""";

    private static Html DueMark(double x, double y) => $"""<path class="bar" d="M{x - 1.5:0.#} {y - 7}h3v14h-3z"/>""";
}
