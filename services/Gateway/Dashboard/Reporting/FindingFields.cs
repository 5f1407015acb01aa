using System.Security.Cryptography;

namespace FleetCorrosion.Gateway;

/// <summary>The fields that a report, a checklist and a disposition share.</summary>
internal static class FindingFields
{
    private static readonly (string, string)[] Actions = [("blended", "Blended out"), ("replaced", "Part replaced")];

    /// <summary>The form carries its id from the start, so sending it twice stores it once.</summary>
    public static string NewId(string prefix, DateOnly today) =>
        $"{prefix}-{today:yyyyMMdd}-{RandomNumberGenerator.GetString("23456789ABCDEFGHJKMNPQRSTUVWXYZ", 6)}";

    // The cycles are not filled in, because an old count that nobody looked at would pass for today's.
    public static Html When(Form form, LatestCounter? counter) => $"""
        {form.DateField("date", "Date")}
        {form.NumberField(
            "flightCycles", "Flight cycles", counter is null ? null : $"{counter.FlightCycles:N0} on {Show.Date(counter.Date)}")}
        """;

    /// <summary>In a form with several findings, the names of each one's fields begin with its own prefix.</summary>
    public static Html Damage(Form form, string kindField, string? wordsForNone, string prefix = "") => $"""
        {form.Select(prefix + kindField, "Found", Kinds(wordsForNone), "Choose…")}
        {form.Select(prefix + "position", "Position", Form.Options<DamagePosition>(), null)}
        {form.Select(prefix + "shape", "Shape", Form.Options<DamageShape>(), null)}
        {form.UnitsOfSizes()}{form.LengthField(prefix + "depthMm", "Depth", "From the original surface")}
        {form.LengthField(prefix + "widthMm", "Width", "Across the load; a crack's length")}
        {form.LengthField(prefix + "lengthMm", "Length", "Along the load; not for a crack")}
        {form.AreaField(prefix + "areaMm2", "Cross-section", "Only if it was measured")}
        """;

    public static Html Repair(Form form, bool mayReplace = false, string prefix = "") => $"""
        {form.Select(prefix + "action", "Action", Actions.Take(mayReplace ? 2 : 1), "Left as it is")}
        <div data-for="blended">{form.LengthField(prefix + "blendDepthMm", "Crater depth")}</div>
        <div data-for="blended">{form.LengthField(prefix + "blendWidthMm", "Crater width")}</div>
        """;

    public static Html Methods(Form form, Catalogue catalogue, string prefix = "") => Html.If(
        catalogue.DetectionMethods.Count > 0,
        form.Select(prefix + "method", "Method", Form.Options(catalogue.DetectionMethods.Keys), "The element's usual one"));

    public static Html Widespread(Form form, string prefix = "") =>
        form.Tick(prefix + "widespread", "Widespread: it extends over adjacent frames, stringers or bays");

    public static Finding Read(Form form, string kindField, string prefix = "", string? element = null) => new()
    {
        Element = element ?? form.Required(prefix + "element"),
        Kind = form.Required(prefix + kindField, form.Choice<FindingKind>),
        Site = form[prefix + "site"],
        Position = form.Choice<DamagePosition>(prefix + "position"),
        Shape = form.Choice<DamageShape>(prefix + "shape"),
        DepthMm = form.LengthMm(prefix + "depthMm"),
        WidthMm = form.LengthMm(prefix + "widthMm"),
        LengthMm = form.LengthMm(prefix + "lengthMm"),
        AreaMm2 = form.AreaMm2(prefix + "areaMm2"),
        Action = form.Choice<RepairAction>(prefix + "action"),
        BlendDepthMm = Crater(form, prefix, "blendDepthMm"),
        BlendWidthMm = Crater(form, prefix, "blendWidthMm"),
        Widespread = form[prefix + "widespread"] is null ? null : true,
        Location = form[prefix + "location"],
        Note = form[prefix + "note"],
    };

    private static IEnumerable<(string, string)> Kinds(string? wordsForNone) =>
        [.. wordsForNone is null ? [] : new[] { ("none", wordsForNone) }, .. Form.Options<FindingKind>().Skip(1)];

    // The crater's fields are hidden unless it was blended, and what is hidden must not count.
    private static double? Crater(Form form, string prefix, string name) =>
        form.Choice<RepairAction>(prefix + "action") == RepairAction.Blended ? form.LengthMm(prefix + name) : null;
}
