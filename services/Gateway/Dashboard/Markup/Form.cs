using System.Globalization;
using Microsoft.Extensions.Primitives;

namespace FleetCorrosion.Gateway;

/// <summary>What a person entered, and what is wrong with it. A refused form comes back with all of its values.</summary>
internal sealed partial class Form(IEnumerable<KeyValuePair<string, StringValues>> entered)
{
    private readonly Dictionary<string, StringValues> values = new(entered, StringComparer.OrdinalIgnoreCase);
    private readonly List<InputProblem> problems = [];

    public int Status { get; private set; } = StatusCodes.Status200OK;

    /// <summary>The text of a field, trimmed. Null if it is blank.</summary>
    public string? this[string name] =>
        values.GetValueOrDefault(name).FirstOrDefault()?.Trim() is { Length: > 0 } text ? text : null;

    /// <summary>The query's parameters, and over them a posted form's fields.</summary>
    public static async ValueTask<Form?> BindAsync(HttpContext http)
    {
        try
        {
            var posted = http.Request.HasFormContentType
                ? await http.Request.ReadFormAsync(http.RequestAborted)
                : FormCollection.Empty;
            return new(posted.Concat(http.Request.Query.Where(pair => !posted.ContainsKey(pair.Key)))) { Request = http.Request };
        }
        catch (Exception unreadable) when (unreadable is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new BadInputException("", $"The form cannot be read. {unreadable.Message}");
        }
    }

    public int PageNumber(string name = "page") => QueryValues.Number(name, this[name], 1, 1_000_000) ?? 1;

    /// <summary>Whether a field was sent at all, even if blank.</summary>
    public bool Has(string name) => values.ContainsKey(name);

    /// <summary>Whether there is a problem with a field whose name begins so.</summary>
    public bool IsRefused(string prefix) =>
        problems.Exists(problem => problem.Field.StartsWith(prefix, StringComparison.Ordinal));

    public void Suggest(string name, string value) => values.TryAdd(name, value);

    /// <summary>Sets a field, whatever was entered in it.</summary>
    public void Put(string name, StringValues value) => values[name] = value;

    /// <summary>Puts the problems that the API's checks found in this form's own terms.</summary>
    public void Reword(Func<InputProblem, InputProblem> reword)
    {
        var reworded = problems.ConvertAll(problem => reword(problem));
        problems.Clear();
        problems.AddRange(reworded);
    }

    public string Required(string name) => this[name] ?? Refuse(name, "is required.", "");

    /// <summary>A decimal comma is fine, except where it could be a separator of thousands.</summary>
    public double? Number(string name) => this[name] is not { } text ? null
        : WrittenNumber.Parse(text) is not { Suffix: "" } number
            ? Refuse<double?>(name, "must be a number with no unit, such as 0.8.", null)
        : number is { IsDoubtful: true, Mark: ',' }
            ? Refuse<double?>(name, $"could mean {number.AsThousands} or {number.Value}; write it as one of those.", null)
        : number.Value;

    public int? Whole(string name) => this[name] is not { } text ? null
        : WrittenNumber.Parse(text) is { Suffix: "" } number
            && (number.IsDoubtful ? number.AsThousands : number.Value) is >= 0 and <= int.MaxValue and var value
            && double.IsInteger(value) ? (int)value
        : Refuse<int?>(name, "must be a whole number.", null);

    public DateOnly? Date(string name) => this[name] is not { } text ? null
        : DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date
        : Refuse<DateOnly?>(name, "must be a date, written as YYYY-MM-DD.", null);

    public T? Choice<T>(string name)
        where T : struct, Enum => this[name] is { } text ? QueryValues.Choice<T>(name, text) : null;

    public List<T> Choices<T>(string name)
        where T : struct, Enum => QueryValues.Choices<T>(name, [.. values.GetValueOrDefault(name).OfType<string>()]);

    /// <summary>The values of the ticked boxes of one name.</summary>
    public List<string> Ticked(string name) => [.. values.GetValueOrDefault(name).OfType<string>()];

    public List<string>? List(string name) =>
        this[name]?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).ToList();

    public T Required<T>(string name, Func<string, T?> read)
        where T : struct => this[name] is null ? Refuse(name, "is required.", default(T)) : read(name) ?? default;

    /// <summary>Reads the form and, if it is sound, acts on it. Null if either was refused; the form then shows why.</summary>
    public async Task<TResult?> TryAsync<TInput, TResult>(Func<TInput> read, Func<TInput, Task<TResult>> act)
        where TResult : class
    {
        try
        {
            var input = read();
            return problems.Count == 0 ? await act(input) : null;
        }
        catch (Exception refusal) when (refusal is BadInputException or RefusedException)
        {
            problems.AddRange((refusal as BadInputException)?.Problems ?? ((RefusedException)refusal).Problems);
            Status = (refusal as RefusedException)?.Status ?? StatusCodes.Status422UnprocessableEntity;
            return null;
        }
    }

    /// <summary>Stores the fact that the form states, and gives it back. Null if it was refused.</summary>
    public Task<TFact?> StoreAsync<TFact>(Func<TFact> read, Caller caller, FactIntake intake, CancellationToken cancellation)
        where TFact : Fact => TryAsync(read, async fact =>
        {
            (await intake.SubmitAsync(Submission.Of(caller, [fact]), cancellation)).OrThrow();
            return fact;
        });

    /// <summary>Makes the change that the form asks for. False if it was refused.</summary>
    public async Task<bool> ChangeAsync(
        Func<FactChange> read, Caller caller, FactIntake intake, CancellationToken cancellation) =>
        await TryAsync(read, async change => (await intake.SubmitAsync(new(caller, [change]), cancellation)).OrThrow())
            is not null;

    private T Refuse<T>(string name, string message, T standIn)
    {
        problems.Add(new() { Field = name, Message = message });
        Status = StatusCodes.Status422UnprocessableEntity;
        return standIn;
    }
}
