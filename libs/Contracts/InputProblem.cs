namespace FleetCorrosion.Contracts;

/// <summary>One thing that is wrong with an input.</summary>
public sealed record InputProblem
{
    /// <summary>The field's path, such as <c>findings[2].depthMm</c>, or a table's column.</summary>
    public required string Field { get; init; }

    /// <summary>What is wrong, and how to cure it.</summary>
    public required string Message { get; init; }

    /// <summary>The file, if the input was one.</summary>
    public string? File { get; init; }

    /// <summary>The row or line, counted from 1.</summary>
    public long? Row { get; init; }

    /// <summary>The problem as one line of text.</summary>
    public override string ToString()
    {
        string?[] place = [File, Row is null ? null : $"row {Row}", Field];
        var where = string.Join(", ", place.Where(part => !string.IsNullOrEmpty(part)));
        return where.Length == 0 ? Message : $"{where}: {Message}";
    }
}

/// <summary>Input was refused. Commands exit with 2 on it, and routes answer 422.</summary>
internal sealed class BadInputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public BadInputException(string field, string message)
        : this([new InputProblem { Field = field, Message = message }])
    {
    }

    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
