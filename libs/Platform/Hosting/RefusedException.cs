namespace FleetCorrosion.Platform;

/// <summary>A request was understood and refused: it is forbidden, names nothing, or conflicts with what is stored.</summary>
internal sealed class RefusedException(int status, IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public RefusedException(int status, string field, string message)
        : this(status, [new InputProblem { Field = field, Message = message }])
    {
    }

    /// <summary>The HTTP status that says so.</summary>
    public int Status { get; } = status;

    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
