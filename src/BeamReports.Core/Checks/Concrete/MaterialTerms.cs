using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>Prints the figures of a beam's concrete and bars, and lends them as symbols to the steps.</summary>
internal sealed class MaterialTerms
{
    private readonly SheetWriter sheet;
    private readonly FiguresTable table;
    private readonly Term rb;
    private readonly Term rbt;
    private readonly Term rscShort;
    private readonly Term rscLong;
    private readonly Term reducedShort;
    private readonly Term reducedLong;

    public MaterialTerms(SheetWriter sheet, ConcreteSections sections)
    {
        this.sheet = sheet;
        table = new FiguresTable(sheet);
        Material = sections.Material;
        Beam beam = sections.Scheme.Beam;
        ConcreteClass concrete = Material.Concrete;
        RebarClass rebar = Material.Rebar;
        Text inTension = new("The same in tension", "То же растяжению");

        RbSer = Stress(
            new("Concrete, service strength in compression", "Бетон, сопротивление сжатию для II группы"),
            "R_b,ser", concrete.RbSer, "6.7");
        RbtSer = Stress(inTension, "R_bt,ser", concrete.RbtSer, "6.7");
        rb = Stress(new("Design strength in compression", "Расчётное сопротивление сжатию"), "R_b", concrete.Rb, "6.8");
        rbt = Stress(inTension, "R_bt", concrete.Rbt, "6.8");
        Eb = Stress(new("Initial modulus", "Начальный модуль упругости"), "E_b", concrete.Eb, "6.11");
        Creep = table.Add(
            new("Creep coefficient", "Коэффициент ползучести"),
            "φ_b,cr", Material.Creep, Unit.None, Clauses.Sp63Table("6.12"));

        Strains shortTerm = Material.StrainsFor(Duration.Short);
        reducedShort = table.Add(
            new("Reduced strain, short-term", "Приведённая деформация, непродолжительное действие"),
            "ε_b1,red", shortTerm.Reduced, Unit.None, Clauses.NdmDiagrams);
        reducedLong = table.Add(
            new("The same, long-term", "То же, продолжительное действие"),
            "ε_b1,red", Material.StrainsFor(Duration.Long).Reduced, Unit.None, Clauses.Sp63Table("6.10"));
        UltimateStrain = table.Add(
            new("Ultimate strain, short-term", "Предельная деформация, непродолжительное действие"),
            "ε_b2", shortTerm.Ultimate, Unit.None, Clauses.NdmDiagrams);

        RsSer = Stress(
            new("Bars, service strength", "Арматура, сопротивление для II группы"), "R_s,ser", rebar.RsSer, "6.13");
        Rs = Stress(new("Design strength in tension", "Расчётное сопротивление растяжению"), "R_s", rebar.Rs, "6.14");
        rscLong = Stress(new("The same in compression", "То же сжатию"), "R_sc", rebar.RscLong, "6.14");
        rscShort = rebar.RscShort == rebar.RscLong ? rscLong : Stress(
            new("The same, with short-term loads", "То же при учёте кратковременных нагрузок"),
            "R_sc", rebar.RscShort, "6.14");
        Es = table.Add(
            new("Modulus of the bars", "Модуль упругости арматуры"),
            "E_s", RebarTable.ElasticModulus, Unit.MPa, Clauses.BarModulus);
        RebarClass stirrups = beam.StirrupRebar ?? RebarTable.DefaultForStirrups;
        Rsw = sections.Scheme.Stretches.Any(stretch => stretch.Given.Stirrups?.Legs > 0)
            ? Stress(Text.Of($"Stirrups of {stirrups}", $"Хомуты класса {stirrups}"), "R_sw", stirrups.Rsw ?? 0, "6.15")
            : 0;

        sheet.Section("Materials", "Материалы");
        table.Write(Text.Of(
            $"Heavy concrete {concrete} in air of {beam.Humidity}\u00A0% humidity; bars of {rebar}",
            $"Тяжёлый бетон {concrete} при влажности воздуха {beam.Humidity}\u00A0%; арматура {rebar}"));
    }

    public ConcreteMaterial Material { get; }

    public Term RbSer { get; }

    public Term RbtSer { get; }

    public Term Eb { get; }

    public Term Creep { get; }

    public Term UltimateStrain { get; }

    public Term RsSer { get; }

    public Term Rs { get; }

    public Term Rsw { get; }

    public Term Es { get; }

    public Term ReducedStrain(Duration duration) => duration == Duration.Short ? reducedShort : reducedLong;

    public Term Rsc(Duration duration) => duration == Duration.Short ? rscShort : rscLong;

    /// <summary>Under sustained loads it prints the step that reduces the strength.</summary>
    public Term Rb(Duration duration) => Reduced(rb, "R_b,l", duration);

    /// <inheritdoc cref="Rb"/>
    public Term Rbt(Duration duration) => Reduced(rbt, "R_bt,l", duration);

    private Term Stress(Text meaning, string symbol, double value, string tableNumber) =>
        table.Add(meaning, symbol, value, Unit.MPa, Clauses.Sp63Table(tableNumber));

    private Term Reduced(Term strength, string symbol, Duration duration)
    {
        Term factor = Term.Of("γ_b1", new DesignStrengths(Material, duration).WorkingFactor);
        return duration == Duration.Short ? strength : sheet.Step(
            new("Concrete under sustained loads", "Бетон при длительной нагрузке"),
            Clauses.WorkingFactor, symbol, factor * strength, Unit.MPa);
    }
}
