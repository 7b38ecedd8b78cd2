using System.Reflection;

namespace BeamReports.Core;

/// <summary>What a result must record to be traced: the program and the editions of the codes.</summary>
public static class Product
{
    public static string Name => "BeamReports";

    public static string Version { get; } =
        typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static IReadOnlyList<Text> Codes { get; } =
    [
        new("SP 63.13330.2018", "СП 63.13330.2018"),
        new("SP 20.13330.2016", "СП 20.13330.2016"),
        new("SP 16.13330.2017", "СП 16.13330.2017"),
    ];
}
