namespace FleetCorrosion.Gateway;

/// <summary>How far a finding may be blended out, as the report form and the checklist both show it.</summary>
internal static class BlendOutTable
{
    public static Html Of(SiteBlends room, DisplayUnit unit) => $"""
        {Blocks.Table("Largest blend-outs", room.Largest)
            .Text("Crater", blend => blend.WidthToDepth is { } ratio ? $"About {ratio}:1" : "Your width")
            .Markup(unit.Heading("Depth"), blend => $"<b>{unit.NumberAtMost(blend.DepthMm)}</b>", "number")
            .Text(unit.Heading("Width"), blend => unit.NumberAtMost(blend.WidthMm), "number")
            .Date("Inspect by", blend => blend.NextInspection?.DueDate)
            .Markup("Repair manual", blend => Badges.Check(blend.WithinManualLimit, "Within", "Beyond"))
            .Or("No usual blend-out of this damage is admissible. Ask an engineer before removing metal.")}
        {Html.If(room.Largest.Count > 0, $"""
            <p><small>Stay within both sizes of a row. A larger crater leaves less room for growth, so remove no more than
            you must.</small></p>
            """)}
        """;
}
