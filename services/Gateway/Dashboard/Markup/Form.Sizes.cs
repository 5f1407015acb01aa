namespace FleetCorrosion.Gateway;

// Sizes, which may be typed with their unit. A bare number is in the unit that its label showed when it was typed.
internal sealed partial class Form
{
    public const string EnteredInField = "enteredIn";

    /// <summary>The units in which the page is drawn now.</summary>
    public DisplayUnits Units => Request?.HttpContext.Units() ?? DisplayUnits.Metric;

    private HttpRequest? Request { get; init; }

    // Never the browser's choice, which another tab may have switched. Unless the form says otherwise, depthMm is in mm.
    public DisplayUnits EnteredIn => UnitChoice.Parse(this[EnteredInField])?.Units
        ?? throw new BadInputException(EnteredInField, $"must be {UnitChoice.Spelling}.");

    public double? LengthMm(string name) => Size(name, Quantity.Length, EnteredIn.Length, "0.012 in, 12 thou or 0.3 mm");

    public double? AreaMm2(string name) => Size(name, Quantity.Area, EnteredIn.Area, "0.002 in² or 1.3 mm²");

    public double? StressMpa(string name) => Size(name, Quantity.Stress, EnteredIn.Stress, "14 ksi or 98 MPa");

    /// <summary>A form that opens with sizes filled in has them in the page's units.</summary>
    public void SuggestUnits() => Suggest(EnteredInField, Units.Code);

    /// <summary>Every form that has a size carries this, to say what its labels showed.</summary>
    public Html UnitsOfSizes() => $"""<input type="hidden" name="{EnteredInField}" value="{Units.Code}">""";

    public Html LengthField(string name, string label, string? hint = null) =>
        SizeField(name, label, hint, units => units.Length);

    public Html AreaField(string name, string label, string? hint = null) => SizeField(name, label, hint, units => units.Area);

    public Html StressField(string name, string label, string? hint = null) =>
        SizeField(name, label, hint, units => units.Stress);

    // A number that comes back under another label takes its unit along, and is not converted, so no digit of it changes.
    private Html SizeField(string name, string label, string? hint, Func<DisplayUnits, DisplayUnit> unitOf)
    {
        var (typedIn, shownIn) = (unitOf(EnteredIn), unitOf(Units));
        var text = this[name] is { } typed && typedIn != shownIn && WrittenNumber.Parse(typed) is { Suffix: "" }
            ? $"{typed} {typedIn.Symbol}"
            : this[name];
        return Field(
            name, shownIn.Heading(label), hint,
            $"""<input {Common(name, hint)} value="{text}" autocomplete="off" inputmode="decimal">""");
    }

    private double? Size(string name, Quantity quantity, DisplayUnit ofLabel, string examples) =>
        this[name] is not { } text ? null
        : WrittenNumber.Parse(text) is not ({ } number and not { IsDoubtful: true, Mark: ',' })
            || quantity.Find(number.Suffix is "" ? ofLabel.Symbol : number.Suffix) is not { } unit
            ? Refuse<double?>(name, $"must be one number, with or without its unit, such as {examples}.", null)
        : number.Value > 0 ? unit.ToBase(number.Value)
        : Refuse<double?>(name, $"must be a positive, finite number, but is {text}.", null);
}
