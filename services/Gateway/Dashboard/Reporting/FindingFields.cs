using System.Security.Cryptography;

namespace FleetCorrosion.Gateway;

/// <summary>The fields that a report and a disposition share.</summary>
internal static class FindingFields
{
    /// <summary>The form carries its id from the start, so sending it twice stores it once.</summary>
    public static string NewId(string prefix, DateOnly today) =>
        $"{prefix}-{today:yyyyMMdd}-{RandomNumberGenerator.GetString("23456789ABCDEFGHJKMNPQRSTUVWXYZ", 6)}";

    // The cycles are not filled in, because an old count that nobody looked at would pass for today's.
    public static Html When(Form form, LatestCounter? counter) => $"""
        {form.DateField("date", "Date")}
        {form.NumberField(
            "flightCycles", "Flight cycles", counter is null ? null : $"{counter.FlightCycles:N0} on {Show.Date(counter.Date)}")}
        """;

    public static Html Damage(Form form, string kindField, string wordsForNone) => $"""
        {form.Select(kindField, "Found", [("none", wordsForNone), .. Form.Options<FindingKind>().Skip(1)], "Choose…")}
        {form.Select("position", "Position", Form.Options<DamagePosition>(), null)}
        {form.Select("shape", "Shape", Form.Options<DamageShape>(), null)}
        {form.UnitsOfSizes()}{form.LengthField("depthMm", "Depth", "From the original surface")}
        {form.LengthField("widthMm", "Width", "Across the load; a crack's length")}
        {form.LengthField("lengthMm", "Length", "Along the load; not for a crack")}
        {form.AreaField("areaMm2", "Cross-section", "Only if it was measured")}
        """;

    public static Html Repair(Form form, params (string, string)[] otherActions) => $"""
        {form.Select("action", "Action", [("blended", "Blended out"), .. otherActions], "Left as it is")}
        <div data-for="blended">{form.LengthField("blendDepthMm", "Crater depth")}</div>
        <div data-for="blended">{form.LengthField("blendWidthMm", "Crater width")}</div>
        """;

    public static Finding Read(Form form, string kindField) => new()
    {
        Element = form.Required("element"),
        Kind = form.Required(kindField, form.Choice<FindingKind>),
        Site = form["site"],
        Position = form.Choice<DamagePosition>("position"),
        Shape = form.Choice<DamageShape>("shape"),
        DepthMm = form.LengthMm("depthMm"),
        WidthMm = form.LengthMm("widthMm"),
        LengthMm = form.LengthMm("lengthMm"),
        AreaMm2 = form.AreaMm2("areaMm2"),
        Action = form.Choice<RepairAction>("action"),
        BlendDepthMm = Crater(form, "blendDepthMm"),
        BlendWidthMm = Crater(form, "blendWidthMm"),
    };

    // The crater's fields are hidden unless it was blended, and what is hidden must not count.
    private static double? Crater(Form form, string name) =>
        form.Choice<RepairAction>("action") == RepairAction.Blended ? form.LengthMm(name) : null;
}
