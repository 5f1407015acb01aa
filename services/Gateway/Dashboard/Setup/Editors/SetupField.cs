using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Primitives;

namespace FleetCorrosion.Gateway;

/// <summary>Fields under one heading. A folded group opens when one of its fields has a value.</summary>
internal sealed record FieldGroup(string Title, IReadOnlyList<SetupField> Fields, string? Note = null, bool IsFolded = false);

/// <summary>One property of a definition, as a control.</summary>
/// <param name="Name">Of the control, and of the property in JSON.</param>
/// <param name="Label">What people call it.</param>
/// <param name="Draw">The control.</param>
/// <param name="Read">What was typed, as the property's value. Null if it is blank.</param>
/// <param name="Write">A value, as the control shows it.</param>
internal sealed record SetupField(
    string Name, string Label, Func<Form, Html> Draw, Func<Form, JsonNode?> Read,
    Func<JsonNode, DisplayUnits, StringValues> Write)
{
    // A value that is shown in another unit keeps six digits, so it comes back within this share of itself.
    private const double RoundingOfConversion = 5.1e-6;

    public bool IsRequired { get; init; }

    private bool IsConverted { get; init; }

    public static SetupField Text(string name, string label, string? hint = null) =>
        new(name, label, form => form.TextField(name, label, hint), form => form[name], AsText);

    public static SetupField Date(string name, string label, string? hint = null) => new(
        name, label, form => form.DateField(name, label, hint),
        form => form.Date(name) is { } day ? Show.Date(day) : null, AsText);

    public static SetupField Whole(string name, string label, string? hint = null) =>
        new(name, label, form => form.NumberField(name, label, hint), form => form.Whole(name), (value, _) => $"{value}");

    public static SetupField Number(string name, string label, string? hint = null) => new(
        name, label, form => form.NumberField(name, label, hint), form => form.Number(name), (value, _) => Digits((double)value));

    /// <summary>A share of 1, which people state as a percentage.</summary>
    public static SetupField Percentage(string name, string label, string? hint = null) => new(
        name, label, form => form.NumberField(name, label, hint),
        form => form.Number(name) switch
        {
            null => null,
            > 0 and <= 100 and var percent => Math.Round(percent / 100, 12),
            _ => throw new BadInputException(name, "must be above 0, and at most 100."),
        },
        (value, _) => Digits((double)value * 100));

    public static SetupField Length(string name, string label, string? hint = null) =>
        Converted(name, label, form => form.LengthField(name, label, hint), form => form.LengthMm(name), units => units.Length);

    public static SetupField Stress(string name, string label, string? hint = null) =>
        Converted(name, label, form => form.StressField(name, label, hint), form => form.StressMpa(name), units => units.Stress);

    public static SetupField Choice(
        string name, string label, IEnumerable<(string Value, string Words)> options, string? blank) =>
        new(name, label, form => form.Select(name, label, options, blank), form => form[name], AsText);

    public static SetupField Choice<T>(string name, string label, IEnumerable<(T Value, string Words)> options, string blank)
        where T : struct, Enum => Choice(name, label, options.Select(each => (Show.Code(each.Value), each.Words)), blank) with
        {
            Read = form => form.Choice<T>(name) is { } chosen ? Show.Code(chosen) : null,
        };

    public static SetupField Several(string name, string label, IEnumerable<(string Value, string Words)> options) => new(
        name, label, form => form.Ticks(name, label, options), form => JsonSerializer.SerializeToNode(form.Ticked(name)),
        (value, _) => value.AsArray().Select(item => (string)item!).Order(StringComparer.Ordinal).ToArray());

    public SetupField Required() => this with { IsRequired = true };

    /// <summary>A value as one line of metric text, for a form to remember what it was opened with.</summary>
    public string Fingerprint(JsonNode? value) =>
        value is null ? "" : string.Join('\t', Write(value, DisplayUnits.Metric).ToArray());

    /// <summary>Whether what was typed is that value, as far as the control could show it.</summary>
    public bool Shows(JsonNode? typed, string fingerprint) =>
        IsConverted && typed is not null && double.TryParse(fingerprint, CultureInfo.InvariantCulture, out var exact)
            ? Math.Abs((double)typed - exact) <= RoundingOfConversion * exact
            : Fingerprint(typed) == fingerprint;

    private static SetupField Converted(
        string name, string label, Func<Form, Html> draw, Func<Form, double?> read, Func<DisplayUnits, DisplayUnit> unitOf)
    {
        static double SixDigits(double value) =>
            double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        StringValues Write(JsonNode value, DisplayUnits units) =>
            Digits(unitOf(units).IsMetric ? (double)value : SixDigits(unitOf(units).From((double)value)));

        return new(name, label, draw, form => read(form), Write) { IsConverted = true };
    }

    // A control holds one line, and a form trims it.
    private static StringValues AsText(JsonNode value, DisplayUnits units) => Show.OneLine((string)value!).Trim();

    private static string Digits(double value) => value.ToString("0.###############", CultureInfo.InvariantCulture);
}
