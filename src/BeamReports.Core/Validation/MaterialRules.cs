using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>Whether a beam is concrete, steel or elastic, and which of its cells that kind has no use for.</summary>
internal static class MaterialRules
{
    private static readonly Text ConcreteOnly = new("not used: it applies to concrete beams only.", "не учитывается: относится только к железобетонным балкам.");

    private static readonly Text NotForConcrete = new(
        "not used: a concrete beam takes it from its class and section.", "не учитывается: для железобетона определяется по классу и сечению.");

    /// <returns>Whether the kind is known.</returns>
    public static bool Check(Findings findings, Beam beam)
    {
        if (beam is { Concrete: not null, Steel: not null })
        {
            findings.Error(beam.Origin, Field.Material, new("a beam is either concrete or steel.", "балка может быть либо железобетонной, либо стальной."));
        }
        else if (beam is { Concrete: null, Steel: null, ElasticModulus: null } && findings.Sound(Field.ElasticModulus))
        {
            findings.Missing(beam.Origin, Field.Material, new(
                "give a concrete class (B25) or a steel grade (С245), or E for an elastic beam.",
                "укажите класс бетона (B25) или марку стали (С245), а для упругой балки — E."));
        }

        if (!findings.Sound(Field.Material))
        {
            return false;
        }

        if (beam.Concrete is null)
        {
            CheckSteelOrElastic(findings, beam);
        }
        else
        {
            CheckConcrete(findings, beam);
        }

        foreach (Segment empty in beam.Segments.Where(segment => segment.Foundation is null && segment.Section == new Section()))
        {
            findings.Warning(empty.Origin, Field.X, new("the segment changes nothing.", "участок ничего не меняет."));
        }

        return true;
    }

    /// <summary>The beam's own section and those of its segments, each with its row.</summary>
    public static IEnumerable<(Section Section, Origin? Origin)> Sections(Beam beam) =>
        beam.Segments.Select(segment => (segment.Section, segment.Origin)).Prepend((beam.Section, beam.Origin));

    private static void CheckConcrete(Findings findings, Beam beam)
    {
        if (beam.Rebar is null)
        {
            findings.Missing(beam.Origin, Field.Rebar, new("a concrete beam needs it, such as A500.", "обязателен для железобетонной балки, например A500."));
        }

        if (beam.Profile is not null)
        {
            findings.Error(beam.Origin, Field.Section, new("a rolled profile cannot be of concrete.", "прокатный профиль не может быть из бетона."));
        }

        if (beam.StirrupRebar is { Rsw: null })
        {
            string classes = string.Join(", ", RebarClass.All.Where(rebar => rebar.Rsw is not null));
            findings.Error(beam.Origin, Field.StirrupRebar, Text.Of(
                $"SP 63 gives no Rsw for {beam.StirrupRebar}; expected one of {classes}.",
                $"для {beam.StirrupRebar} в СП 63 нет Rsw; ожидается один из классов {classes}."));
        }

        Unused(findings, beam.Origin, NotForConcrete, (Field.ElasticModulus, beam.ElasticModulus), (Field.Strength, beam.Strength));
        foreach ((Section section, Origin? origin) in Sections(beam))
        {
            Unused(findings, origin, NotForConcrete, (Field.Inertia, section.Inertia), (Field.SectionModulus, section.SectionModulus));
        }

        UnusedWithout(Field.Stirrups, section => section.Stirrups, Field.StirrupRebar, beam.StirrupRebar);
        UnusedWithout(Field.BottomBars, section => section.BottomBars, Field.BottomBarOffset, beam.Section.BottomBarOffset);
        UnusedWithout(Field.TopBars, section => section.TopBars, Field.TopBarOffset, beam.Section.TopBarOffset);

        void UnusedWithout(Field needed, Func<Section, object?> given, Field field, object? value)
        {
            if (value is not null && findings.Sound(needed) && Sections(beam).All(pair => given(pair.Section) is null))
            {
                findings.Warning(beam.Origin, field, Text.Of($"not used, as “{needed.Name()}” is empty.", $"не учитывается: не заполнено «{needed.Name()}»."));
            }
        }
    }

    private static void CheckSteelOrElastic(Findings findings, Beam beam)
    {
        Unused(
            findings, beam.Origin, ConcreteOnly, (Field.Rebar, beam.Rebar), (Field.StirrupRebar, beam.StirrupRebar),
            (Field.Method, beam.Method == DeflectionMethod.Refined ? null : beam.Method), (Field.Humidity, beam.Humidity == 60 ? null : beam.Humidity));
        foreach ((Section section, Origin? origin) in Sections(beam))
        {
            Unused(
                findings, origin, ConcreteOnly,
                (Field.BottomBars, section.BottomBars?.Area > 0 ? section : null), (Field.TopBars, section.TopBars?.Area > 0 ? section : null),
                (Field.BottomBarOffset, section.BottomBarOffset), (Field.TopBarOffset, section.TopBarOffset),
                (Field.Stirrups, section.Stirrups?.Legs > 0 ? section : null));
        }

        if (beam is { Steel: null, Profile: null, SelfWeight: true } && beam.Origin?.IsFilled(Field.SelfWeight) == true && findings.Sound(Field.SelfWeight, Field.Section))
        {
            findings.Warning(beam.Origin, Field.SelfWeight, new(
                "not added: an elastic beam has no density. Include it in the permanent load.",
                "не добавлен: у упругой балки нет плотности. Включите его в постоянную нагрузку."));
        }
    }

    private static void Unused(Findings findings, Origin? origin, Text why, params ReadOnlySpan<(Field Field, object? Value)> cells)
    {
        foreach ((Field field, object? value) in cells)
        {
            if (value is not null)
            {
                findings.Warning(origin, field, why);
            }
        }
    }
}
