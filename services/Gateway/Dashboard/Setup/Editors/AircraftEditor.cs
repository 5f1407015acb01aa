using static FleetCorrosion.Gateway.SetupField;

namespace FleetCorrosion.Gateway;

internal sealed class AircraftEditor() : Editor<AircraftDefinition>(SetupLinks.Aircraft, "aircraft", "tail")
{
    protected override IReadOnlyList<FieldGroup> Groups(FleetView fleet, Form form, bool isNew) =>
    [
        new(
            "The aircraft",
            [
                .. isNew ? [Text("tail", "Tail", "Its registration").Required()] : Array.Empty<SetupField>(),
                Choice("type", "Type", Form.Options(fleet.Catalogue.Types.Keys), "Choose…").Required(),
                Text("serial", "Serial number"),
                Date("inServiceDate", "Entered service", "With its first operator").Required(),
                Choice("base", "First base", Form.Options(fleet.Catalogue.Bases.Keys), "Choose…").Required(),
            ],
            "A change of base is a move, which is added from the aircraft's page."),
        new(
            "Planned flying",
            [
                Number("cyclesPerYear", "Flight cycles a year").Required(),
                Number("hoursPerYear", "Flight hours a year", "If left empty, as its counters show"),
            ]),
        new(
            "Hard use, and phase-in",
            [
                Number("usageSeverity", "Usage severity", "Multiplies each flight's loads; 1 if empty"),
                Date("phaseInFrom", "Phased in from", "It then has one interval for what was never done"),
            ],
            IsFolded: true),
    ];

    protected override void SuggestForNew(FleetView fleet, Form form)
    {
        foreach (var (name, known) in new[] { ("type", fleet.Catalogue.Types.Keys), ("base", fleet.Catalogue.Bases.Keys) })
        {
            if (known.ToList() is [var only])
            {
                form.Suggest(name, only);
            }
        }
    }

    protected override AircraftDefinition? Find(FleetView fleet, Form form, string id) => fleet.Find(id);

    protected override FleetFile FileWith(FleetView fleet, Form form, AircraftDefinition definition) =>
        Nothing with { Aircraft = [definition] };
}
