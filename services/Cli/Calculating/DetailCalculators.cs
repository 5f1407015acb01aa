using System.CommandLine;
using FleetCorrosion.Engineering.Holes;

namespace FleetCorrosion.Cli.Calculating;

/// <summary><c>calc holes</c>, <c>calc fretting</c> and <c>calc pit</c>.</summary>
internal static class DetailCalculators
{
    public static Command Holes()
    {
        var command = new Calculator("holes", "The fatigue life of a strip with open or treated holes.");
        var names = string.Join('|', HoleDetail.All.Select(each => each.Name));
        var detail = command.Takes(
            new Option<string>("--detail") { Description = "The tested detail.", HelpName = names, Required = true }, "detail");
        var stress = command.OptionalNumber("--stress", "stressMpa", "The zero-to-maximum gross stress, in MPa.");
        var energy = command.OptionalNumber("--energy", "strainEnergy", "The local strain energy, for the energy form.");
        var baseLife =
            command.OptionalNumber("--base-life", "baseLifeCycles", "Your own life of one open hole, for the gain to scale.");
        return command.Runs(DetailCalculations.Holes, parsed => new HoleDefinition
        {
            Detail = detail(parsed),
            StressMpa = stress(parsed),
            StrainEnergy = energy(parsed),
            BaseLifeCycles = baseLife(parsed),
        });
    }

    public static Command Fretting()
    {
        var command = new Calculator("fretting", "The fatigue life of VT6 titanium that frets against another metal.");
        var partner = command.Takes(
            new Option<string>("--partner")
            {
                Description = "The other metal.",
                HelpName = "D16AT|30KhGSA|VT3-1",
                Required = true,
            },
            "partner");
        var pressure = command.Number("--pressure", "pressureMpa", "The contact pressure, in MPa.");
        var stress = command.Number("--stress", "stressMpa", "The zero-to-maximum stress, in MPa.");
        var slipBase =
            command.OptionalNumber("--slip-base-mm", "slipBaseMm", "For VT3-1 at 106 MPa: 10 (the default), 65 or 115.");
        return command.Runs(DetailCalculations.Fretting, parsed => new FrettingDefinition
        {
            Partner = partner(parsed),
            PressureMpa = pressure(parsed),
            StressMpa = stress(parsed),
            SlipBaseMm = slipBase(parsed),
        });
    }

    public static Command Pit()
    {
        var command = new Calculator("pit", "The stress concentration of a smooth pit.");
        var thickness = command.Number("--thickness-mm", "thicknessMm", "The sound thickness.");
        var depth = command.Number("--depth-mm", "depthMm", "The pit's depth.");
        var width = command.Number("--width-mm", "widthMm", "Its width across the load; at an edge, its reach from the edge.");
        var position = command.Choice<DamagePosition>("--position", "Where it lies. Default surface.");
        var shape = command.Choice<PitForm>("--shape", "Its shape. Default spheroid, or paraboloid at an edge.");
        return command.Runs(DetailCalculations.Pit, parsed => new PitRequest
        {
            ThicknessMm = thickness(parsed),
            DepthMm = depth(parsed),
            WidthMm = width(parsed),
            Position = position(parsed),
            Shape = shape(parsed),
        });
    }
}
