using System.Xml.Linq;
using FleetCorrosion.Support;
using Mono.Cecil;

namespace FleetCorrosion.Services.Tests.Architecture;

/// <summary>One of the product's projects: what its file asks for, and what its compiled code really uses.</summary>
internal sealed class Project(string file)
{
    public const string AssemblyPrefix = "FleetCorrosion.";

    public static IReadOnlyDictionary<string, Project> All { get; } = new[] { "libs", "services" }
        .SelectMany(folder => Directory.GetFiles(
            Path.Combine(RepositoryPaths.Root, folder), "*.csproj", SearchOption.AllDirectories))
        .Select(file => new Project(file))
        .ToDictionary(project => project.Name);

    public string Name => Path.GetFileNameWithoutExtension(file);

    public IEnumerable<string> ReferencedProjects =>
        Items("ProjectReference").Select(item => Path.GetFileNameWithoutExtension(Include(item)));

    /// <summary>Packages and frameworks, apart from build tools such as analyzers.</summary>
    public IEnumerable<string> ReferencedPackages => Items("PackageReference").Concat(Items("FrameworkReference"))
        .Where(item => !"all".Equals((string?)item.Attribute("PrivateAssets"), StringComparison.OrdinalIgnoreCase))
        .Select(Include);

    public IReadOnlyList<string> UsedAssemblies => Read(module => module.AssemblyReferences.Select(assembly => assembly.Name));

    /// <summary>
    /// Every outside type and member that the code names, as <c>Namespace.Type</c> and <c>Namespace.Type::Member</c>.
    /// </summary>
    public IReadOnlyList<string> UsedNames => Read(module => module.GetTypeReferences().Select(type => type.FullName)
        .Concat(module.GetMemberReferences().Select(member =>
            $"{member.DeclaringType.FullName}::{member.Name}{Parameters(member)}")));

    /// <summary>The projects, tests among them, that can see its internals.</summary>
    public IReadOnlyList<string> Friends => Read(module => module.Assembly.CustomAttributes
        .Where(attribute => attribute.AttributeType.Name == "InternalsVisibleToAttribute")
        .Select(attribute => ((string)attribute.ConstructorArguments[0].Value)[AssemblyPrefix.Length..]));

    /// <summary>Every string literal in the code.</summary>
    public IReadOnlyList<string> Texts => Read(module => module.GetTypes().SelectMany(type => type.Methods)
        .Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
        .Select(instruction => instruction.Operand).OfType<string>());

    private static string Include(XElement item) => item.Attribute("Include")!.Value.Replace('\\', '/');

    private static string Parameters(MemberReference member) =>
        member is MethodReference method
            ? $"({string.Join(',', method.Parameters.Select(each => each.ParameterType.Name))})" : "";

    private IEnumerable<XElement> Items(string kind) => XDocument.Load(file).Descendants(kind);

    private List<string> Read(Func<ModuleDefinition, IEnumerable<string>> names)
    {
        using var module = ModuleDefinition.ReadModule(ServiceProcess.AssemblyOf(Name));
        return [.. names(module)];
    }
}
