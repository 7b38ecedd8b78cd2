namespace BeamReports.Core.Results;

/// <summary>In the order in which a bill lists them.</summary>
internal enum MaterialUse
{
    Concrete,
    Bars,
    Stirrups,
    Profile,
    Plates,
}

/// <summary>One line of a bill of materials.</summary>
/// <param name="Grade">The class of the concrete or the bars, or the grade of the steel.</param>
internal readonly record struct MaterialItem(MaterialUse Use, string Grade)
{
    /// <summary>Of bars and stirrups, in mm.</summary>
    public double Diameter { get; init; }

    public Model.RolledProfile? Profile { get; init; }

    /// <summary>"Bars Ø20", "Channel 20П, GOST 8240".</summary>
    public Text Name => Use switch
    {
        MaterialUse.Concrete => new("Concrete", "Бетон"),
        MaterialUse.Bars => Text.Of($"Bars Ø{Diameter}", $"Продольная арматура Ø{Diameter}"),
        MaterialUse.Stirrups => Text.Of($"Stirrups Ø{Diameter}", $"Хомуты Ø{Diameter}"),
        MaterialUse.Profile => Text.Of($"{Capitalized(Profile!.Kind)} {Profile.Name}, {Profile.Standard}"),
        _ => new("Plates of welded sections", "Листы сварных сечений"),
    };

    private static Text Capitalized(Text words) => new(
        char.ToUpperInvariant(words.English[0]) + words.English[1..],
        char.ToUpperInvariant(words.Russian[0]) + words.Russian[1..]);
}

/// <summary>How much of an item is needed. A measure that does not apply to the item is null.</summary>
internal sealed record MaterialLine(MaterialItem Item)
{
    public double? Metres { get; init; }

    public double? Kilograms { get; init; }

    public double? CubicMetres { get; init; }
}
