using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Gateway;

/// <summary>
/// Some of a definition's properties as a form. The form remembers what it was opened with, so saving it changes only what
/// the person changed: not what it does not show, not what it showed rounded, and not what someone else changed meanwhile.
/// </summary>
internal sealed partial class DefinitionForm(Form form, IReadOnlyList<FieldGroup> groups)
{
    private IEnumerable<SetupField> Fields => groups.SelectMany(group => group.Fields);

    public void Open<T>(T stored)
    {
        var json = JsonOf(stored);
        form.Put(Form.EnteredInField, form.Units.Code);
        foreach (var field in Fields)
        {
            form.Put(field.Name, json[field.Name] is { } value ? field.Write(value, form.Units) : default);
            form.Put(OpenedWith(field), field.Fingerprint(json[field.Name]));
        }
    }

    /// <summary>What was typed, by property. It is usable only if the form has noted no problem.</summary>
    public JsonObject Read()
    {
        JsonObject typed = [];
        foreach (var field in Fields)
        {
            if (field.IsRequired)
            {
                form.Required(field.Name);
            }

            typed[field.Name] = field.Read(form);
        }

        return typed;
    }

    /// <summary>The definition as it stands now, with what the person changed.</summary>
    /// <exception cref="RefusedException">Someone else changed the same field. Sending the form again overrules them.</exception>
    public T Merge<T>(JsonObject typed, T current)
    {
        var merged = JsonOf(current);
        List<InputProblem> conflicts = [];
        foreach (var field in Fields)
        {
            var (mine, opened, now) = (typed[field.Name], form[OpenedWith(field)] ?? "", field.Fingerprint(merged[field.Name]));
            var isLeftAlone = field.Shows(mine, opened) || field.Shows(mine, now);
            if (isLeftAlone)
            {
                continue;
            }

            if (now != opened)
            {
                conflicts.Add(Conflict(field, merged[field.Name]));
                form.Put(OpenedWith(field), now);
            }

            merged[field.Name] = mine?.DeepClone();
        }

        return conflicts is []
            ? merged.Deserialize<T>(ContractJson.Compact)!
            : throw new RefusedException(StatusCodes.Status409Conflict, conflicts);
    }

    public Html Draw()
    {
        form.ExplainsBesideFields = true;
        form.Reword(problem => problem with { Message = PropertyName().Replace(problem.Message, LabelOf) });
        return $"""
            {form.UnitsOfSizes()}{form.Hidden([.. Fields.Select(OpenedWith).Where(name => form[name] is not null)])}
            {Html.Each(groups.Index(), each => Draw(each.Item, $"group-{each.Index}"))}
            """;
    }

    private static JsonObject JsonOf<T>(T definition) =>
        JsonSerializer.SerializeToNode(definition, ContractJson.Compact)!.AsObject();

    private static string OpenedWith(SetupField field) => $"was-{field.Name}";

    private Html Draw(FieldGroup group, string id)
    {
        Html fields = $"""
            {Html.With(group.Note, note => $"<p><small>{note}</small></p>")}
            <div class="fields">{Html.Each(group.Fields, field => field.Draw(form))}</div>
            """;
        var isOpen = form.Status != StatusCodes.Status200OK || group.Fields.Any(field => form[field.Name] is not null);
        return group.IsFolded
            ? Blocks.Fold(id, group.Title, fields, isOpen)
            : $"""<fieldset class="group"><legend>{group.Title}</legend>{fields}</fieldset>""";
    }

    private InputProblem Conflict(SetupField field, JsonNode? theirs) => new()
    {
        Field = field.Name,
        Message = $"was {(theirs is null ? "cleared" : $"changed to {field.Write(theirs, form.Units)}")} by someone else since "
            + "you opened this form. Save again to use yours instead.",
    };

    private string LabelOf(Match name) =>
        Fields.FirstOrDefault(field => field.Name == name.Value) is { } known ? $"“{known.Label}”" : name.Value;

    // The API's checks call a field by its name in JSON. What they quote is the user's own.
    [GeneratedRegex(@"(?<!')\b[a-z]+[0-9]*[A-Z]\w*\b(?!')")]
    private static partial Regex PropertyName();
}
