using FleetCorrosion.Engineering.Cracks;
using FleetCorrosion.Engineering.Fatigue;
using static FleetCorrosion.Gateway.SetupField;

namespace FleetCorrosion.Gateway;

internal sealed class ElementEditor() : TypePartEditor<ElementDefinition>(SetupLinks.Element, "element")
{
    public static readonly (Access Value, string Words)[] Exposures =
        [(Access.Internal, "Inside, dry"), (Access.InternalWet, "Inside, wet"), (Access.External, "Outside")];

    public static IReadOnlyList<FieldGroup> Groups(Catalogue catalogue, string title, bool isNew) =>
    [
        new(
            title,
            [
                .. isNew ? [Text("id", "Short name", "Files use it, so it cannot change").Required()] : Array.Empty<SetupField>(),
                Text("name", "Name", "As the pages show it"),
                Choice("access", "Where it lies", Exposures, "Not stated: inside, dry"),
                Text("location", "Location", "Such as STA 727-887, S-24L to S-27L"),
                Text("zone", "Zone", "Such as 143"),
                Text("ata", "ATA chapter"),
            ]),
        new(
            "From the repair manual",
            [
                Length("thicknessMm", "Thickness").Required(),
                Percentage("manualLimitRatio", "Allowed loss, % of thickness", "10 if left empty"),
                Choice("material", "Material", Form.Options(Materials(catalogue)), "Other, or not known"),
            ]),
        new(
            "Stress, labour and phase-in",
            [
                Stress("stressMpa", "Stress", "Needed for a material with fatigue data"),
                Text("alloy", "Other alloy", "A label, which changes no result"),
                Number("zoneFactor", "Zone factor", "Multiplies the base's severity; 1 if empty"),
                Number("inspectionHours", "Labour hours to inspect", "1 if left empty"),
                Date("phaseInFrom", "Phased in from", "It then has one interval to be inspected"),
            ],
            "Crack, growth and other test data come from a fleet file. This form keeps them as they are.",
            IsFolded: true),
    ];

    protected override IReadOnlyList<FieldGroup> Groups(FleetView fleet, Form form, bool isNew) =>
        Groups(fleet.Catalogue, $"An element of {TypeOf(fleet, form).Id}", isNew);

    protected override ElementDefinition? Find(FleetView fleet, Form form, string id) =>
        Named(TypeOf(fleet, form).Elements, element => element.Id, id);

    protected override FleetFile FileWith(FleetView fleet, Form form, ElementDefinition definition)
    {
        var type = TypeOf(fleet, form);
        return Nothing with { Types = [type with { Elements = Put(type.Elements, definition, element => element.Id) }] };
    }

    private static IEnumerable<string> Materials(Catalogue catalogue) =>
        [.. NamedAlloy.All.Select(alloy => alloy.Id), .. BuiltInMaterials.All.Select(own => own.Id), .. catalogue.Materials.Keys];
}
