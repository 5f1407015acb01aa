using FleetCorrosion.Engineering.Climate;
using static FleetCorrosion.Gateway.SetupField;

namespace FleetCorrosion.Gateway;

internal sealed class BaseEditor() : Editor<BaseDefinition>(SetupLinks.Base, "base", "id")
{
    private static readonly (string, string)[] Categories =
    [
        ("C2", "C2, low: dry or rural"), ("C3", "C3, medium: urban, mild coast"), ("C4", "C4, high: industrial, coastal"),
        ("C5", "C5, very high: humid coast"), ("CX", "CX, extreme: salt spray"),
    ];

    protected override IReadOnlyList<FieldGroup> Groups(FleetView fleet, Form form, bool isNew) =>
    [
        new(
            "The base",
            [
                .. isNew ? [Text("id", "Name", "Such as its airport code").Required()] : Array.Empty<SetupField>(),
                Choice("category", "Corrosivity (ISO 9223)", Categories, "Not by category"),
                Number("severity", "Or a severity", "A temperate inland site is 1"),
            ],
            "Say how corrosive its air is in one way: by category, as a severity, or by its climate."),
        new(
            "By its climate",
            [
                Number("temperatureC", "Mean temperature, °C"),
                Choice("so2", "Sulphur dioxide", Presets(Pollutant.So2), "Measured"),
                Choice("chloride", "Chloride", Presets(Pollutant.Chloride), "Measured"),
                Number("relativeHumidityPct", "Mean relative humidity, %"),
                Number("so2MgM2Day", "Measured sulphur dioxide", "mg/m² a day"),
                Number("chlorideMgM2Day", "Measured chloride", "mg/m² a day"),
            ],
            IsFolded: true),
    ];

    protected override BaseDefinition? Find(FleetView fleet, Form form, string id) =>
        Named(fleet.Catalogue.Bases.Values.Select(place => place.Value), place => place.Id, id);

    protected override FleetFile FileWith(FleetView fleet, Form form, BaseDefinition definition) =>
        Nothing with { Bases = [definition] };

    private static IEnumerable<(string, string)> Presets(Pollutant pollutant) =>
        pollutant.Presets.Select(preset => (preset.Name, Plain.Capital(preset.Name.Replace('-', ' '))));
}
