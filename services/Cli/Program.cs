using System.CommandLine;
using FleetCorrosion.Cli;
using FleetCorrosion.Cli.Auditing;
using FleetCorrosion.Cli.Calculating;
using FleetCorrosion.Cli.Demo;
using FleetCorrosion.Cli.Failed;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Cli.Fitting;
using FleetCorrosion.Cli.Output;
using FleetCorrosion.Cli.Serve;
using FleetCorrosion.Cli.Simulating;

var root = new RootCommand("Corrosion assessment and inspection planning for aircraft fleets.");
root.Add(DemoCommand.Create());
root.Add(ServeCommand.Create());
root.Add(BackupCommands.Backup());
root.Add(BackupCommands.Restore());
root.Add(FailedCommand.Create());
root.Add(ArchiveCommand.Create());
root.Add(ReplayCommand.Create());
root.Add(InitCommand.Create());
root.Add(PlanCommand.Create());
root.Add(WhatIfCommand.Create());
root.Add(LossesCommand.Create());
root.Add(ReviewCommand.Create());
root.Add(ImportCommand.Create());
root.Add(ClimateCommand.Create());
root.Add(CalcCommand.Create());
root.Add(FitCommand.Create());
root.Add(SimulateCommand.Create());

var command = root.Parse(args);
try
{
    var exitCode = await command.InvokeAsync(new InvocationConfiguration
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = TimeSpan.FromSeconds(60),
    });
    return command.Action is System.CommandLine.Invocation.ParseErrorAction ? ExitCodes.BadInput : exitCode;
}
catch (BadInputException refusal)
{
    command.Tell(refusal.Problems.Select(problem => $"{problem}"));
    return ExitCodes.BadInput;
}
catch (Exception failure)
{
    await Console.Error.WriteLineAsync(
        Environment.GetEnvironmentVariable("FLEETCORROSION_DEBUG") is null ? failure.Message : failure.ToString());
    return ExitCodes.Failed;
}
