using System.Globalization;

namespace FleetCorrosion.Gateway;

/// <summary>The control for each sort of field. Text that comes back unchanged is not read, so nothing is rounded.</summary>
internal sealed class FieldControls(OpenRecord record, Form form)
{
    private const int LongestList = 200;

    private static readonly string[] Prose = ["note", "reason"];

    public Html Draw(RecordField field, object? owner, string name)
    {
        if (owner is not null && !form.Has(name))
        {
            form.Set(name, field.Sort == FieldSort.Choices ? ChosenIn(field, owner) : [Typed(field, owner, form.EnteredIn)]);
        }

        var blank = owner is not null && field.IsRequired ? null : Show.Nothing;
        return field.Sort switch
        {
            FieldSort.Date => form.DateField(name, field.Label),
            FieldSort.Whole or FieldSort.Number => form.NumberField(name, field.Label),
            FieldSort.Length => form.LengthField(name, field.Label),
            FieldSort.Area => form.AreaField(name, field.Label),
            FieldSort.YesOrNo => form.Select(name, field.Label, [("true", "Yes")], "No"),
            FieldSort.Choice => form.Select(name, field.Label, OptionsOf(field), blank),
            FieldSort.Choices => $"""
                <fieldset class="field wide"><legend>{field.Label}</legend><input type="hidden" name="{name}">
                <div>{Html.Each(OptionsOf(field), option => form.Tick(name, option.Words, option.Value))}</div></fieldset>
                """,
            FieldSort.Names => form.TextField(name, field.Label, "Separated by commas"),
            _ when NamesFor(field) is [_, ..] and { Count: <= LongestList } names => form.Select(name, field.Label, names, blank),

            // A field of one line would drop the line breaks.
            _ when Prose.Contains(field.Name) || form[name]?.Contains('\n') is true => form.NoteField(name, field.Label),
            _ => form.TextField(name, field.Label),
        };
    }

    public bool IsChanged(RecordField field, object owner, string name)
    {
        var entered = form[name]?.ReplaceLineEndings("\n") ?? "";
        return form.Has(name) && (field.Sort == FieldSort.Choices || !AsShown(field, owner).Contains(entered));
    }

    public void Read(RecordField field, object owner, string name)
    {
        switch (field.Sort)
        {
            case FieldSort.Choices:
                field.SetItems(owner, [.. form.Ticked(name).Select(code => Chosen(field, name, code)).OfType<object>()]);
                break;
            case FieldSort.Names:
                field.SetItems(owner, form.List(name) ?? []);
                break;
            case var _ when field.IsRequired && form[name] is null:
                form.Object(name, "is required.");
                break;
            default:
                field.Set(owner, Value(field, name));
                break;
        }
    }

    private static IEnumerable<(string Value, string Words)> OptionsOf(RecordField field) =>
        Enum.GetValues(field.ValueType).Cast<Enum>().Select(choice => (Show.Code(choice), Show.Words(choice)));

    private static IEnumerable<string> ChosenIn(RecordField field, object owner) =>
        field.ItemsIn(owner).Cast<Enum>().Select(Show.Code);

    private static DisplayUnit? UnitOf(RecordField field, DisplayUnits units) =>
        field.Sort switch { FieldSort.Length => units.Length, FieldSort.Area => units.Area, _ => null };

    private static string Typed(RecordField field, object owner, DisplayUnits units) => field.In(owner) switch
    {
        null or false => "",
        true => "true",
        double size when UnitOf(field, units) is { IsMetric: false } unit => Digits(unit.From(size), "G4"),
        double number => Digits(number, "G10"),
        DateOnly date => Show.Date(date),
        Enum choice => Show.Code(choice),
        IEnumerable<string> names => string.Join(", ", names),
        var other => $"{other}",
    };

    private static string Digits(double value, string significant) =>
        double.Parse(value.ToString(significant, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .ToString("0.###############", CultureInfo.InvariantCulture);

    // A size gains its unit when a refused form comes back under other labels.
    private IEnumerable<string> AsShown(RecordField field, object owner) =>
    [
        Typed(field, owner, form.EnteredIn),
        .. from length in Enum.GetValues<LengthUnit>()
           let units = DisplayUnits.Metric with { LengthUnit = length }
           where UnitOf(field, units) is not null
           select $"{Typed(field, owner, units)} {UnitOf(field, units)!.Symbol}",
    ];

    private object? Value(RecordField field, string name) => field.Sort switch
    {
        FieldSort.Date => form.Date(name),
        FieldSort.Whole => form.Whole(name),
        FieldSort.Number => form.Number(name),
        FieldSort.Length => form.LengthMm(name),
        FieldSort.Area => form.AreaMm2(name),
        FieldSort.YesOrNo => form[name] == "true" ? true : null,
        FieldSort.Choice => Chosen(field, name, form[name]),
        _ => form[name],
    };

    private static Enum? Chosen(RecordField field, string name, string? code) => string.IsNullOrEmpty(code) ? null
        : Enum.GetValues(field.ValueType).Cast<Enum>().FirstOrDefault(choice => Show.Code(choice) == code)
            ?? throw new BadInputException(name, "is not one of the choices.");

    private List<(string Value, string Words)> NamesFor(RecordField field) => field.Name switch
    {
        "element" => [.. (record.Type?.ElementIds ?? []).Select(id => (id, record.NameOf(id)))],
        "base" => [.. Form.Options(record.Catalogue.Bases.Keys)],
        "type" => [.. Form.Options(record.Catalogue.Types.Keys)],
        _ => [],
    };
}
