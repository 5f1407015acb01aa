using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace FleetCorrosion.Intake;

/// <summary>Holds well-formed JSON against a type's serializer metadata, and lists every difference.</summary>
internal sealed class JsonShape
{
    private readonly ProblemList problems = new();

    public static IReadOnlyList<InputProblem> Problems(ReadOnlyMemory<byte> utf8, Type type)
    {
        using var document = JsonDocument.Parse(utf8);
        var shape = new JsonShape();
        shape.Check(document.RootElement, type, "");
        return shape.problems.ToList();
    }

    private void Check(JsonElement json, Type declared, string path)
    {
        var type = StrictOptions.Value.GetTypeInfo(Nullable.GetUnderlyingType(declared) ?? declared);
        switch (type.Kind, json.ValueKind)
        {
            case (JsonTypeInfoKind.Object, JsonValueKind.Object):
                CheckObject(json, type, path);
                break;
            case (JsonTypeInfoKind.Enumerable, JsonValueKind.Array):
                foreach (var (index, item) in json.EnumerateArray().Index().TakeWhile(_ => !problems.IsFull))
                {
                    Check(item, type.ElementType!, $"{path}[{index}]");
                }

                break;
            case (JsonTypeInfoKind.Dictionary, JsonValueKind.Object):
                foreach (var (name, value) in Fields(json, path))
                {
                    Check(value, type.ElementType!, Join(path, name));
                }

                break;
            case (JsonTypeInfoKind.None, not JsonValueKind.Null) when Converts(json, type):
                break;
            default:
                Add(path, $"Expected {Expected(type)}, but found {Found(json)}.");
                break;
        }
    }

    private void CheckObject(JsonElement json, JsonTypeInfo type, string path)
    {
        var fields = Fields(json, path);
        if (type.PolymorphismOptions is { } family)
        {
            fields.Remove(family.TypeDiscriminatorPropertyName, out var stated);
            var member = family.DerivedTypes.FirstOrDefault(derived => Raw(stated) == $"\"{derived.TypeDiscriminator}\"");
            if (member.DerivedType is null)
            {
                var allowed = string.Join(", ", family.DerivedTypes.Select(derived => derived.TypeDiscriminator));
                Add(Join(path, family.TypeDiscriminatorPropertyName), $"Expected one of {allowed}.");
                return;
            }

            type = StrictOptions.Value.GetTypeInfo(member.DerivedType);
        }

        var known = type.Properties.ToDictionary(property => property.Name);
        foreach (var (name, value) in fields)
        {
            if (!known.TryGetValue(name, out var property))
            {
                Add(Join(path, name), $"Unknown field. {Names.Suggest(name, known.Keys)}");
            }
            else if (value.ValueKind != JsonValueKind.Null || !property.IsSetNullable)
            {
                Check(value, property.PropertyType, Join(path, name));
            }
        }

        foreach (var property in type.Properties.Where(property => property.IsRequired && !fields.ContainsKey(property.Name)))
        {
            var expected = Expected(StrictOptions.Value.GetTypeInfo(property.PropertyType));
            Add(Join(path, property.Name), $"This required field is missing. Add it, as {expected}.");
        }
    }

    private OrderedDictionary<string, JsonElement> Fields(JsonElement json, string path)
    {
        var fields = new OrderedDictionary<string, JsonElement>();
        foreach (var field in json.EnumerateObject())
        {
            var name = NameOf(field);
            if (!fields.TryAdd(name, field.Value))
            {
                Add(Join(path, name), "This field is given twice. Keep one.");
            }
        }

        return fields;
    }

    public static string NameOf(JsonProperty field)
    {
        try
        {
            return field.Name;
        }
        catch (InvalidOperationException)
        {
            // The name is not valid Unicode, so it is unknown; this spelling shows where it is.
            return Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(field));
        }
    }

    private static bool Converts(JsonElement json, JsonTypeInfo type)
    {
        try
        {
            json.Deserialize(type);
            return true;
        }
        catch (Exception refusal) when (refusal is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private static string Expected(JsonTypeInfo type) => (Nullable.GetUnderlyingType(type.Type) ?? type.Type) switch
    {
        { IsEnum: true } choice => $"one of {string.Join(", ", Enum.GetValues(choice).Cast<Enum>().Select(Names.Of))}",
        var other when other == typeof(string) => "text in quotes (UTF-8, with no NUL character)",
        var other when other == typeof(double) => "a finite number without quotes",
        var other when other == typeof(int) => $"a whole number without quotes, up to {int.MaxValue}",
        var other when other == typeof(long) => "a whole number without quotes",
        var other when other == typeof(bool) => "true or false",
        var other when other == typeof(DateOnly) => "a date written \"YYYY-MM-DD\"",
        var other when other == typeof(DateTimeOffset) => "a time written \"YYYY-MM-DDThh:mm:ssZ\"",
        _ when type.Kind == JsonTypeInfoKind.Enumerable => "a list in [ ]",
        _ when type.Kind != JsonTypeInfoKind.None => "an object in { }",
        var other => $"a {other.Name}",
    };

    private static string Found(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        _ => Names.Printable(Raw(json)),
    };

    private static string Raw(JsonElement json) =>
        json.ValueKind == JsonValueKind.Undefined ? "" : Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(json));

    private static string Join(string path, string name) => (path.Length == 0 ? "" : path + ".") + Names.Printable(name);

    private void Add(string path, string message) => problems.Add(new InputProblem { Field = path, Message = message });
}
