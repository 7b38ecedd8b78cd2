using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using static BeamReports.Sheets.Rules.TickedTable;

namespace BeamReports.Sheets.Rules;

/// <summary>The tables of SP 63, read back from the figures and functions that the checks use.</summary>
internal static class ConcreteTables
{
    public static IEnumerable<TickedTable> All => [.. OfConcrete(), OfShapes(), .. OfDetailing(), OfFigures()];

    private static IEnumerable<TickedTable> OfConcrete()
    {
        yield return new(
            Titled(
                Clauses.Sp63Table("6.7, 6.8, 6.11, 6.12"),
                "concrete, MPa; creep by humidity",
                "бетон, МПа; ползучесть"),
            Attestation.Agreed,
            [Class, .. Symbols("R_b,ser R_bt,ser R_b R_bt E_b φ_>75% φ_40–75% φ_<40%")],
            ConcreteClass.All.Select(each => (object?[])
                [each.Name, each.RbSer, each.RbtSer, each.Rb, each.Rbt, each.Eb, .. each.Creep.Cast<object>()]));

        (Duration Duration, double Humidity)[] states =
            [(Duration.Short, 60), (Duration.Long, 80), (Duration.Long, 60), (Duration.Long, 30)];
        yield return new(
            Titled(Clauses.Sp63Table("6.10"), "strains of concrete", "деформации бетона"),
            Attestation.Agreed,
            [
                Class,
                new("Load", "Нагрузка"),
                new("Humidity, %", "Влажн., %"),
                .. Symbols("ε_b0 ε_b2 ε_b1,red ε_bt0 ε_bt2"),
            ],
            from name in (string[])["B25", "B100"]
            from state in states
            let material = new ConcreteMaterial(ConcreteClass.Named(name), RebarClass.All[0], state.Humidity)
            let strains = material.StrainsFor(state.Duration)
            select new object?[]
            {
                name, state.Duration == Duration.Long ? new Text("long", "длит.") : new Text("short", "кратк."),
                state.Humidity, strains.Peak, strains.Ultimate, strains.Reduced, strains.TensionPeak,
                strains.TensionUltimate,
            });

        yield return new(
            Titled(Clauses.Sp63Table("6.13–6.15"), "bars, MPa", "арматура, МПа"),
            Attestation.Agreed,
            [Class, .. Symbols("R_s,ser R_s R_sc,l R_sc R_sw")],
            RebarClass.All.Select(each =>
                new object?[] { each.Name, each.RsSer, each.Rs, each.RscLong, each.RscShort, each.Rsw }));

        yield return new(
            Titled(Clauses.CrackLimit, "crack limits in mm, and bond factors", "предельное раскрытие, мм, и сцепление"),
            Attestation.OneSource,
            [Class, .. Symbols("a_crc,ult,l a_crc,ult φ_2 η_1")],
            RebarClass.All.Select(each => new object?[]
            {
                each.Name, CrackWidth.Limit(each, Duration.Long), CrackWidth.Limit(each, Duration.Short),
                CrackWidth.BondFactor(each), Bond.SurfaceFactor(each),
            }));
    }

    private static IEnumerable<TickedTable> OfDetailing()
    {
        yield return new(
            Titled(ReinforcementClauses.Cover, "least cover, mm", "наименьший защитный слой, мм"),
            Attestation.Agreed,
            [Kind, new("Working bars", "Рабочая арматура"), new("Other bars", "Конструктивная")],
            Enum.GetValues<Exposure>().Select(each =>
                new object?[] { each.Keyword(), DetailingRules.CoverFor(each), DetailingRules.NominalCoverFor(each) }));

        double[] shares = [0.04, 0.05, 0.1];
        yield return new(
            Titled(ReinforcementClauses.Flange, "largest overhang over $h′_f$", "наибольший свес в долях $h′_f$"),
            Attestation.OneSource,
            [Kind, .. shares.Select(share => Text.Of($"$h′_f$/$h$ = {Unit.None.Show(share)}"))],
            Enum.GetValues<FlangeKind>().Select(kind => (object?[])
                [kind.Keyword(), .. shares.Select(share => (object?)FlangeOverhang.Thicknesses(kind, share, 1))]));
    }

    private static TickedTable OfShapes()
    {
        const double Web = 100, Height = 1000;
        double Gamma(double compressed, double tensile, double thickness)
        {
            var outline = new Section
            {
                Width = Web,
                Height = Height,
                TopFlangeWidth = compressed > 1 ? compressed * Web : null,
                TopFlangeThickness = compressed > 1 ? thickness * Height : null,
                BottomFlangeWidth = tensile > 1 ? tensile * Web : null,
                BottomFlangeThickness = tensile > 1 ? thickness * Height : null,
            };
            Stretch stretch = SectionLayout.Of(new Beam { Mark = "", Spans = [Height], Section = outline })[0];
            return Cracking.PlasticFactor(SectionGeometry.Reinforced(stretch.At(0), 1));
        }

        (double Compressed, double Tensile)[] shapes =
            [(1, 1), (4, 1), (1, 2), (1, 3), (2, 2), (6, 6), (7, 7), (15, 15), (3, 2), (4, 3), (4, 5), (8, 5)];
        return new(
            Titled(Clauses.CrackingMoment, "$γ$ of sections with flanges", "$γ$ для сечений с полками"),
            Attestation.OneSource,
            [.. "$b′_f$/$b$|$b_f$/$b$|$h_f$ < 0.2·$h$|$h_f$ ≥ 0.2·$h$".Split('|').Select(Text.Same)],
            from shape in shapes
            let thin = Gamma(shape.Compressed, shape.Tensile, 0.1)
            let thick = Gamma(shape.Compressed, shape.Tensile, 0.25)
            select new object?[] { shape.Compressed, shape.Tensile, thin, thick });
    }

    private static TickedTable OfFigures()
    {
        static object?[] Row(Text clause, string english, string russian, double value) =>
            [new Text(english, russian), value, clause];
        var material = new ConcreteMaterial(ConcreteClass.All[0], RebarClass.All[0], humidity: 60);
        var sustained = new DesignStrengths(material, Duration.Long);
        Text gap = ReinforcementClauses.ClearGap;
        double oneFixed = SlenderMember.LengthFactor(true, false);
        double bothFixed = SlenderMember.LengthFactor(true, true);
        double thirdRowGap = DetailingRules.ClearGap(0, isTop: false, 3);
        return new(
            new("SP 63: single figures", "СП 63: отдельные значения"),
            Attestation.OneSource,
            [new("Quantity", "Величина"), new("Value", "Значение"), new("Clause", "Пункт")],
            [
                Row(Clauses.BarModulus, "$E_s$, MPa", "$E_s$, МПа", RebarTable.ElasticModulus),
                Row(Clauses.WorkingFactor, "$γ_b1$, sustained", "$γ_b1$, длительно", sustained.WorkingFactor),
                Row(Clauses.CrackWidth, "$φ_1$, sustained", "$φ_1$, длительно", CrackWidth.LongTermFactor),
                Row(Clauses.CrackWidth, "$φ_3$ in tension", "$φ_3$ при растяжении", CrackWidth.LoadingFactor(-1)),
                Row(Clauses.BucklingLength, "$l_0$/$l$, one end fixed", "$l_0$/$l$, одна заделка", oneFixed),
                Row(Clauses.BucklingLength, "$l_0$/$l$, both fixed", "$l_0$/$l$, две заделки", bothFixed),
                Row(ReinforcementClauses.BasicAnchorage, "$η_2$ over Ø32", "$η_2$ свыше Ø32", Bond.SizeFactor(36)),
                Row(ReinforcementClauses.Anchorage, "$α$ in compression", "$α$ при сжатии", Bond.InCompression),
                Row(ReinforcementClauses.Lap, "$α$, staggered", "$α$ вразбежку", Bond.StaggeredLap),
                Row(ReinforcementClauses.Lap, "$α$, in one section", "$α$ в одном сечении", Bond.FullLap),
                Row(ReinforcementClauses.Lap, "$α$ in compression", "$α$ при сжатии", Bond.CompressedLap),
                Row(gap, "Gap of bottom bars, mm", "Просвет внизу, мм", DetailingRules.ClearGap(0, isTop: false, 1)),
                Row(gap, "From their third row, mm", "С третьего ряда, мм", thirdRowGap),
                Row(gap, "Gap of top bars, mm", "Просвет вверху, мм", DetailingRules.ClearGap(0, isTop: true, 1)),
            ]);
    }
}
