namespace BeamReports.Core.Results;

/// <summary>What tells apart the checks of one id.</summary>
internal static class CheckDetails
{
    public static Text Bottom { get; } = new("bottom", "низ");

    public static Text Top { get; } = new("top", "верх");

    public static Text Strut { get; } = new("strut", "бетонная полоса");

    public static Text Inclined { get; } = new("inclined section", "наклонное сечение");

    public static Text Reinforcement { get; } = new("reinforcement", "арматура");

    public static Text WithBending { get; } = new("with bending", "с изгибом");

    public static Text WithShear { get; } = new("with shear", "с поперечной силой");

    public static Text OverSprings { get; } = new("over the springs", "без учёта упругих опор");

    public static Text Stirrups { get; } = new("stirrups", "хомуты");

    public static Text Height { get; } = new("height", "по высоте");

    public static Text Count { get; } = new("number", "число");

    public static Text AtSupport { get; } = new("at a support", "на опоре");

    public static Text Spacing { get; } = new("spacing", "шаг");

    public static Text Ties { get; } = new("at compressed bars", "у сжатых стержней");

    public static Text Diameter { get; } = new("diameter", "диаметр");

    /// <summary>Both languages of a detail that was stored in one.</summary>
    public static Text Of(string stored)
    {
        Text[] known =
        [
            Bottom, Top, Strut, Inclined, Reinforcement, WithBending, WithShear, OverSprings,
            Stirrups, Height, Count, AtSupport, Spacing, Ties, Diameter,
        ];
        return Array.Find(known, detail => detail.English == stored || detail.Russian == stored) ?? Text.Same(stored);
    }
}
