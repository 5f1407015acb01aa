using static FleetCorrosion.Gateway.SetupField;

namespace FleetCorrosion.Gateway;

internal sealed class TaskEditor() : TypePartEditor<TaskDefinition>(SetupLinks.Task, "task")
{
    protected override IReadOnlyList<FieldGroup> Groups(FleetView fleet, Form form, bool isNew) =>
    [
        new(
            "A task of the approved programme",
            [
                .. isNew ? [Text("id", "Task number", "Such as C53-01").Required()] : Array.Empty<SetupField>(),
                Text("name", "Name"),
                Text("reference", "Reference", "Where the programme states it"),
                Several(
                    "elements", "Elements that it covers",
                    TypeOf(fleet, form).Elements.Select(element => (element.Id, element.Name ?? element.Id))),
            ]),
        new(
            "First due",
            [
                Number("thresholdYears", "Threshold, years"),
                SetupField.Whole("thresholdCycles", "Threshold, flight cycles"),
                Number("thresholdHours", "Threshold, flight hours"),
            ],
            "The first limit to be reached binds. With no threshold, the repeat interval serves."),
        new(
            "Then every",
            [
                Number("repeatYears", "Repeat, years"),
                SetupField.Whole("repeatCycles", "Repeat, flight cycles"),
                Number("repeatHours", "Repeat, flight hours"),
            ],
            "With no repeat interval, it is done once."),
        new(
            "A new task for aircraft that are past its threshold",
            [Date("phaseInFrom", "Phased in from", "They then have one repeat interval")],
            IsFolded: true),
    ];

    protected override TaskDefinition? Find(FleetView fleet, Form form, string id) =>
        Named(TypeOf(fleet, form).Tasks ?? [], task => task.Id, id);

    protected override FleetFile FileWith(FleetView fleet, Form form, TaskDefinition definition)
    {
        var type = TypeOf(fleet, form);
        return Nothing with { Types = [type with { Tasks = Put(type.Tasks ?? [], definition, task => task.Id) }] };
    }
}
