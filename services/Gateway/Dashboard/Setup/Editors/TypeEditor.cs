using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static FleetCorrosion.Gateway.SetupField;

namespace FleetCorrosion.Gateway;

/// <summary>A type cannot be without elements, so a new one comes with its first.</summary>
internal sealed partial class TypeEditor() : Editor<TypeDefinition>(SetupLinks.Type, "type", NameField)
{
    private const string NameField = "type";

    protected override IReadOnlyList<FieldGroup> Groups(FleetView fleet, Form form, bool isNew) =>
    [
        new(
            "The type",
            [
                .. isNew ? [Text(NameField, "Type name", "Such as 737-800").Required()] : Array.Empty<SetupField>(),
                SetupField.Whole("assignedLifeCycles", "Life in flight cycles", "Its limit of validity").Required(),
                Number("serviceLifeYears", "Life in years", "100 if it has no calendar life").Required(),
                Number("failureProbability", "Permitted chance of a crack", "In one element, over the whole life").Required(),
            ]),
        .. isNew ? ElementEditor.Groups(fleet.Catalogue, "Its first element", isNew) : [],
    ];

    protected override void SuggestForNew(FleetView fleet, Form form)
    {
        form.Suggest("serviceLifeYears", Show.Number(FleetTables.DefaultServiceLifeYears));
        form.Suggest("failureProbability", Show.Number(FleetTables.DefaultFailureProbability));
    }

    // The type and the element each take the properties that they know.
    protected override TypeDefinition Create(JsonObject typed)
    {
        var type = typed.DeepClone().AsObject();
        (type["id"], type["elements"]) = (typed[NameField]!.DeepClone(), new JsonArray(typed.DeepClone()));
        return base.Create(type);
    }

    protected override TypeDefinition? Find(FleetView fleet, Form form, string id) =>
        Named(fleet.Catalogue.Types.Values.Select(type => type.Value), type => type.Id, id);

    protected override FleetFile FileWith(FleetView fleet, Form form, TypeDefinition definition) =>
        Nothing with { Types = [definition] };

    protected override string Listing(Form form) =>
        SetupLinks.Structure.With(("type", form[SetupLinks.Edit] ?? form[NameField]));

    // A longer life can be too long for one of the elements, which this form does not show.
    protected override InputProblem Locate(InputProblem problem, FleetView fleet, Form form) =>
        problem.Field == "types[0].id" ? problem with { Field = NameField }
        : form[SetupLinks.Edit] is { } id && InElement().Match(problem.Field) is { Success: true } path
            && Find(fleet, form, id)?.Elements.ElementAtOrDefault(
                int.Parse(path.Groups["index"].ValueSpan, CultureInfo.InvariantCulture)) is { } element
            ? problem with { Field = "", Message = $"Element '{element.Id}': its {path.Groups["rest"].Value} {problem.Message}" }
        : problem;

    [GeneratedRegex(@"^types\[0\]\.elements\[(?<index>[0-9]+)\]\.(?<rest>.+)$")]
    private static partial Regex InElement();
}
