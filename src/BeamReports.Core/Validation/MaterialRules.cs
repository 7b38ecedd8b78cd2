using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>Whether a beam is concrete, steel or elastic, and which of its cells that kind has no use for.</summary>
internal static class MaterialRules
{
    /// <returns>Whether the kind is known.</returns>
    public static bool Check(InputFaults faults, Beam beam)
    {
        if (beam is { Concrete: not null, Steel: not null })
        {
            faults.Error(beam.Origin, Field.Material, new(
                "a beam is either concrete or steel.", "балка может быть либо железобетонной, либо стальной."));
        }
        else if (beam is { Concrete: null, Steel: null, ElasticModulus: null } && faults.Sound(Field.ElasticModulus))
        {
            faults.Missing(beam.Origin, Field.Material, new(
                "give a concrete class (B25) or a steel grade (С245), or E for an elastic beam.",
                "укажите класс бетона (B25) или марку стали (С245), а для упругой балки — E."));
        }

        if (!faults.Sound(Field.Material))
        {
            return false;
        }

        if (beam.Concrete is not null)
        {
            CheckConcrete(faults, beam);
        }

        WarnOfUnused(faults, beam, beam.Origin, ColumnValues.OfMember(beam));
        foreach (Segment segment in beam.Segments)
        {
            WarnOfUnused(faults, beam, segment.Origin, ColumnValues.Of(segment.Section));
            if (segment.Foundation is null && segment.Section == new Section())
            {
                faults.Warning(segment.Origin, Field.X, new(
                    "the segment changes nothing.",
                    "участок ничего не меняет."));
            }
        }

        return true;
    }

    /// <summary>The beam's own section and those of its segments, each with its row.</summary>
    public static IEnumerable<(Section Section, Origin? Origin)> Sections(Beam beam) =>
        beam.Segments.Select(segment => (segment.Section, segment.Origin)).Prepend((beam.Section, beam.Origin));

    private static void CheckConcrete(InputFaults faults, Beam beam)
    {
        if (beam.Rebar is null)
        {
            faults.Missing(beam.Origin, Field.Rebar, new(
                "a concrete beam needs it, such as A500.", "обязателен для железобетонной балки, например A500."));
        }

        if (beam.Profile is not null)
        {
            faults.Error(beam.Origin, Field.Section, new(
                "a rolled profile cannot be of concrete.", "прокатный профиль не может быть из бетона."));
        }

        if (beam.StirrupRebar is { Rsw: null })
        {
            string classes = string.Join(", ", Forms.StirrupRebar.Words.Select(word => word.Value));
            faults.Error(beam.Origin, Field.StirrupRebar, Text.Of(
                $"SP 63 gives no Rsw for {beam.StirrupRebar}; expected one of {classes}.",
                $"для {beam.StirrupRebar} в СП 63 нет Rsw; ожидается один из классов {classes}."));
        }

        UnusedWithout(Field.Stirrups, section => section.Stirrups, Field.StirrupRebar, beam.StirrupRebar);
        UnusedWithout(
            Field.BottomBars, section => section.BottomBars, Field.BottomBarOffset, beam.Section.BottomBarOffset);
        UnusedWithout(Field.TopBars, section => section.TopBars, Field.TopBarOffset, beam.Section.TopBarOffset);

        void UnusedWithout(Field needed, Func<Section, object?> given, Field field, object? value)
        {
            if (value is not null && faults.Sound(needed) && Sections(beam).All(pair => given(pair.Section) is null))
            {
                faults.Warning(beam.Origin, field, Text.Of(
                    $"not used, as “{needed.Name()}” is empty.", $"не учитывается: не заполнено «{needed.Name()}»."));
            }
        }
    }

    private static void WarnOfUnused(
        InputFaults faults, Beam beam, Origin? origin, IEnumerable<(ColumnUse Use, object Row)> cells)
    {
        foreach ((ColumnUse use, object row) in cells.Where(cell => !cell.Use.UsedBy.HasFlag(beam.Kind)))
        {
            if (use.ValueIn(row) is not { } value || !faults.Sound(use.Field))
            {
                continue;
            }

            if (!ColumnValues.IsDefault(use, value) && use.Form.Show(value) != Keywords.None)
            {
                faults.Warning(origin, use.Field, WhyUnused(use.UsedBy));
            }
        }
    }

    private static Text WhyUnused(BeamKinds users) => users switch
    {
        BeamKinds.Concrete => new(
            "not used: it applies to concrete beams only.",
            "не учитывается: относится только к железобетонным балкам."),
        BeamKinds.Steel => new(
            "not used: it applies to steel beams only.", "не учитывается: относится только к стальным балкам."),
        BeamKinds.Steel | BeamKinds.Elastic => new(
            "not used: a concrete beam takes it from its class and section.",
            "не учитывается: для железобетона определяется по классу и сечению."),
        _ => new("not used: it does not apply to an elastic beam.", "не учитывается: не относится к упругой балке."),
    };
}
