using System.CommandLine;
using System.Text.Json;
using FleetCorrosion.Cli.Failed;
using FleetCorrosion.Cli.Files;

namespace FleetCorrosion.Services.Tests.Files;

/// <summary>One of the commands, run in this process.</summary>
internal sealed record CommandRun(int ExitCode, string Output, string Error)
{
    public static async Task<CommandRun> OfAsync(params string[] arguments)
    {
        var parsed = new RootCommand
        {
            InitCommand.Create(), PlanCommand.Create(), ImportCommand.Create(), ClimateCommand.Create(), WhatIfCommand.Create(),
            FailedCommand.Create(), LossesCommand.Create(), ReviewCommand.Create(),
        }.Parse(arguments);
        Assert.Empty(parsed.Errors);
        using StringWriter output = new(), error = new();
        var exitCode = await parsed.InvokeAsync(
            new() { Output = output, Error = error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        return new CommandRun(exitCode, output.ToString(), error.ToString());
    }

    public static async Task<IReadOnlyList<InputProblem>> RefusalAsync(params string[] arguments) =>
        (await Assert.ThrowsAsync<BadInputException>(() => OfAsync(arguments))).Problems;

    public T Json<T>() => JsonSerializer.Deserialize<T>(Output, ContractJson.Options)!;
}
