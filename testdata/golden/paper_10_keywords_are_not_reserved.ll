source_filename = "paper_10_keywords_are_not_reserved.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %real = alloca [24 x i8], align 16
  %if = alloca [72 x i8], align 16
  %.170 = alloca [8 x i8], align 8
  %total = alloca i32, align 4
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  call void @llvm.memset.p0.i64(ptr %if, i8 0, i64 72, i1 false)
  br label %loop.2
loop.2:
  %.6 = phi i64 [ 0, %entry ], [ %.13, %body.3 ]
  %.7 = icmp slt i64 %.6, 6
  br i1 %.7, label %body.3, label %done.4
body.3:
  %.10 = mul nsw i64 %.6, 4
  %.11 = getelementptr inbounds i8, ptr %real, i64 %.10
  store i32 4, ptr %.11, align 4
  %.13 = add nsw i64 %.6, 1
  br label %loop.2
done.4:
  %.16 = load ptr, ptr %if, align 8
  %.19 = getelementptr inbounds i8, ptr %if, i64 32
  %.20 = load i64, ptr %.19, align 8
  %.22 = icmp sgt i64 %.20, 0
  %.23 = select i1 %.22, i64 %.20, i64 0
  %.26 = getelementptr inbounds i8, ptr %if, i64 56
  %.27 = load i64, ptr %.26, align 8
  %.29 = icmp sgt i64 %.27, 0
  %.30 = select i1 %.29, i64 %.27, i64 0
  %.32 = icmp ne ptr %.16, null
  %.33 = icmp eq i64 3, %.23
  %.34 = and i1 %.32, %.33
  %.35 = icmp eq i64 2, %.30
  %.36 = and i1 %.34, %.35
  br i1 %.36, label %end.6, label %then.5
then.5:
  %.40 = call ptr @fdl_try_allocate(i64 24)
  %.41 = icmp ne ptr %.40, null
  br i1 %.41, label %end.8, label %then.7
then.7:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.5ddaab79bdba43eb, ptr @.const.6140842137c2124c, i64 24)
  unreachable
end.8:
  br label %end.6
end.6:
  %.50 = phi ptr [ %.40, %end.8 ], [ %.16, %done.4 ]
  br label %loop.9
loop.9:
  %.53 = phi i64 [ 0, %end.6 ], [ %.63, %body.10 ]
  %.54 = icmp slt i64 %.53, 6
  br i1 %.54, label %body.10, label %done.11
body.10:
  %.57 = mul nsw i64 %.53, 4
  %.58 = getelementptr inbounds i8, ptr %.50, i64 %.57
  %.59 = mul nsw i64 %.53, 4
  %.60 = getelementptr inbounds i8, ptr %real, i64 %.59
  %.61 = load i32, ptr %.60, align 4
  store i32 %.61, ptr %.58, align 4
  %.63 = add nsw i64 %.53, 1
  br label %loop.9
done.11:
  br i1 %.36, label %end.13, label %then.12
then.12:
  %.69 = getelementptr i8, ptr %if, i64 16
  store i32 20240719, ptr %.69, align 4
  %.71 = getelementptr i8, ptr %if, i64 20
  store i8 2, ptr %.71, align 1
  %.73 = getelementptr i8, ptr %if, i64 21
  store i8 9, ptr %.73, align 1
  %.75 = getelementptr i8, ptr %if, i64 22
  store i8 2, ptr %.75, align 1
  %.77 = getelementptr i8, ptr %if, i64 23
  store i8 0, ptr %.77, align 1
  %.79 = getelementptr i8, ptr %if, i64 24
  store i64 1, ptr %.79, align 8
  %.81 = getelementptr i8, ptr %if, i64 32
  store i64 3, ptr %.81, align 8
  %.83 = getelementptr i8, ptr %if, i64 40
  store i64 4, ptr %.83, align 8
  %.85 = getelementptr i8, ptr %if, i64 48
  store i64 1, ptr %.85, align 8
  %.87 = getelementptr i8, ptr %if, i64 56
  store i64 2, ptr %.87, align 8
  %.89 = getelementptr i8, ptr %if, i64 64
  store i64 12, ptr %.89, align 8
  store ptr %.50, ptr %if, align 8
  %.92 = getelementptr i8, ptr %if, i64 8
  store i64 4, ptr %.92, align 8
  br i1 %.32, label %then.14, label %end.15
then.14:
  call void @free(ptr %.16)
  br label %end.15
end.15:
  br label %end.13
end.13:
  %.101 = load ptr, ptr %if, align 8
  %.102 = getelementptr inbounds i8, ptr %if, i64 24
  %.103 = load i64, ptr %.102, align 8
  %.104 = getelementptr inbounds i8, ptr %if, i64 32
  %.105 = load i64, ptr %.104, align 8
  %.107 = icmp sgt i64 %.105, 0
  %.108 = select i1 %.107, i64 %.105, i64 0
  %.109 = getelementptr inbounds i8, ptr %if, i64 48
  %.110 = load i64, ptr %.109, align 8
  %.116 = mul i64 4, %.108
  %.117 = sub nsw i64 1, %.103
  %.118 = mul nsw i64 %.117, 4
  %.119 = sub nsw i64 1, %.110
  %.120 = mul nsw i64 %.119, %.116
  %.121 = add nsw i64 %.120, %.118
  %.122 = getelementptr inbounds i8, ptr %.101, i64 %.121
  %.123 = load i32, ptr %.122, align 4
  %.124 = icmp eq i32 %.123, 4
  br i1 %.124, label %then.17, label %end.if.16
then.17:
  %.127 = load ptr, ptr %if, align 8
  %.128 = getelementptr inbounds i8, ptr %if, i64 24
  %.129 = load i64, ptr %.128, align 8
  %.130 = getelementptr inbounds i8, ptr %if, i64 32
  %.131 = load i64, ptr %.130, align 8
  %.133 = icmp sgt i64 %.131, 0
  %.134 = select i1 %.133, i64 %.131, i64 0
  %.135 = getelementptr inbounds i8, ptr %if, i64 48
  %.136 = load i64, ptr %.135, align 8
  %.142 = mul i64 4, %.134
  %.143 = sub nsw i64 3, %.129
  %.144 = mul nsw i64 %.143, 4
  %.145 = sub nsw i64 2, %.136
  %.146 = mul nsw i64 %.145, %.142
  %.147 = add nsw i64 %.146, %.144
  %.148 = getelementptr inbounds i8, ptr %.127, i64 %.147
  store i32 5, ptr %.148, align 4
  br label %end.if.16
end.if.16:
  %.152 = call ptr @fdl_write_unit(ptr @.const.642b6c0968ce3ae2, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  %.156 = getelementptr inbounds i8, ptr %if, i64 32
  %.157 = load i64, ptr %.156, align 8
  %.159 = icmp sgt i64 %.157, 0
  %.160 = select i1 %.159, i64 %.157, i64 0
  %.163 = getelementptr inbounds i8, ptr %if, i64 56
  %.164 = load i64, ptr %.163, align 8
  %.166 = icmp sgt i64 %.164, 0
  %.167 = select i1 %.166, i64 %.164, i64 0
  %.171 = trunc i64 %.160 to i32
  store i32 %.171, ptr %.170, align 4
  %.173 = getelementptr inbounds i8, ptr %.170, i64 4
  %.174 = trunc i64 %.167 to i32
  store i32 %.174, ptr %.173, align 4
  call void @fdl_io_items(ptr %.152, i32 0, i64 4, ptr %.170, i64 2)
  %.177 = load ptr, ptr %if, align 8
  %.180 = getelementptr inbounds i8, ptr %if, i64 32
  %.181 = load i64, ptr %.180, align 8
  %.183 = icmp sgt i64 %.181, 0
  %.184 = select i1 %.183, i64 %.181, i64 0
  %.187 = getelementptr inbounds i8, ptr %if, i64 56
  %.188 = load i64, ptr %.187, align 8
  %.190 = icmp sgt i64 %.188, 0
  %.191 = select i1 %.190, i64 %.188, i64 0
  store i32 0, ptr %total, align 4
  %.195 = mul i64 %.184, %.191
  br label %loop.18
loop.18:
  %.198 = phi i64 [ 0, %end.if.16 ], [ %.208, %body.19 ]
  %.199 = icmp slt i64 %.198, %.195
  br i1 %.199, label %body.19, label %done.20
body.19:
  %.202 = load i32, ptr %total, align 4
  %.203 = mul nsw i64 %.198, 4
  %.204 = getelementptr inbounds i8, ptr %.177, i64 %.203
  %.205 = load i32, ptr %.204, align 4
  %.206 = add i32 %.202, %.205
  store i32 %.206, ptr %total, align 4
  %.208 = add nsw i64 %.198, 1
  br label %loop.18
done.20:
  %.211 = load i32, ptr %total, align 4
  %.212 = sext i32 %.211 to i64
  call void @fdl_write_integer(ptr %.152, i64 %.212, i32 4)
  %.214 = call i32 @fdl_io_end(ptr %.152, ptr null, i64 0)
  br label %return.1
return.1:
  %.217 = load ptr, ptr %if, align 8
  %.218 = icmp ne ptr %.217, null
  br i1 %.218, label %then.21, label %end.22
then.21:
  %.221 = load ptr, ptr %if, align 8
  store ptr null, ptr %if, align 8
  call void @free(ptr %.221)
  br label %end.22
end.22:
  call void @fdl_finish()
  ret i32 0
}

@.const.5ddaab79bdba43eb = private unnamed_addr constant [41 x i8] c"paper_10_keywords_are_not_reserved.f90:7\00", align 1
@.const.6140842137c2124c = private unnamed_addr constant [61 x i8] c"'if' is too large: there is no memory for %lld bytes or more\00", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.642b6c0968ce3ae2 = private unnamed_addr constant [41 x i8] c"paper_10_keywords_are_not_reserved.f90:9\00", align 1

declare void @fdl_start(i32, ptr) nounwind
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1) nounwind
declare noalias ptr @fdl_try_allocate(i64) nounwind
declare void @fdl_fail(ptr, ptr, ...) cold noreturn nounwind
declare void @free(ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
