source_filename = "paper_10_keywords_are_not_reserved.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %real = alloca [24 x i8], align 16
  %if = alloca [72 x i8], align 16
  %.171 = alloca [8 x i8], align 8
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
  %.94 = icmp ne ptr %.16, null
  br i1 %.94, label %then.14, label %end.15
then.14:
  call void @free(ptr %.16)
  br label %end.15
end.15:
  br label %end.13
end.13:
  %.102 = load ptr, ptr %if, align 8
  %.103 = getelementptr inbounds i8, ptr %if, i64 24
  %.104 = load i64, ptr %.103, align 8
  %.105 = getelementptr inbounds i8, ptr %if, i64 32
  %.106 = load i64, ptr %.105, align 8
  %.108 = icmp sgt i64 %.106, 0
  %.109 = select i1 %.108, i64 %.106, i64 0
  %.110 = getelementptr inbounds i8, ptr %if, i64 48
  %.111 = load i64, ptr %.110, align 8
  %.117 = mul i64 4, %.109
  %.118 = sub nsw i64 1, %.104
  %.119 = mul nsw i64 %.118, 4
  %.120 = sub nsw i64 1, %.111
  %.121 = mul nsw i64 %.120, %.117
  %.122 = add nsw i64 %.121, %.119
  %.123 = getelementptr inbounds i8, ptr %.102, i64 %.122
  %.124 = load i32, ptr %.123, align 4
  %.125 = icmp eq i32 %.124, 4
  br i1 %.125, label %then.17, label %end.if.16
then.17:
  %.128 = load ptr, ptr %if, align 8
  %.129 = getelementptr inbounds i8, ptr %if, i64 24
  %.130 = load i64, ptr %.129, align 8
  %.131 = getelementptr inbounds i8, ptr %if, i64 32
  %.132 = load i64, ptr %.131, align 8
  %.134 = icmp sgt i64 %.132, 0
  %.135 = select i1 %.134, i64 %.132, i64 0
  %.136 = getelementptr inbounds i8, ptr %if, i64 48
  %.137 = load i64, ptr %.136, align 8
  %.143 = mul i64 4, %.135
  %.144 = sub nsw i64 3, %.130
  %.145 = mul nsw i64 %.144, 4
  %.146 = sub nsw i64 2, %.137
  %.147 = mul nsw i64 %.146, %.143
  %.148 = add nsw i64 %.147, %.145
  %.149 = getelementptr inbounds i8, ptr %.128, i64 %.148
  store i32 5, ptr %.149, align 4
  br label %end.if.16
end.if.16:
  %.153 = call ptr @fdl_write_unit(ptr @.const.642b6c0968ce3ae2, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  %.157 = getelementptr inbounds i8, ptr %if, i64 32
  %.158 = load i64, ptr %.157, align 8
  %.160 = icmp sgt i64 %.158, 0
  %.161 = select i1 %.160, i64 %.158, i64 0
  %.164 = getelementptr inbounds i8, ptr %if, i64 56
  %.165 = load i64, ptr %.164, align 8
  %.167 = icmp sgt i64 %.165, 0
  %.168 = select i1 %.167, i64 %.165, i64 0
  %.172 = trunc i64 %.161 to i32
  store i32 %.172, ptr %.171, align 4
  %.174 = getelementptr inbounds i8, ptr %.171, i64 4
  %.175 = trunc i64 %.168 to i32
  store i32 %.175, ptr %.174, align 4
  call void @fdl_io_items(ptr %.153, i32 0, i64 4, ptr %.171, i64 2)
  %.178 = load ptr, ptr %if, align 8
  %.181 = getelementptr inbounds i8, ptr %if, i64 32
  %.182 = load i64, ptr %.181, align 8
  %.184 = icmp sgt i64 %.182, 0
  %.185 = select i1 %.184, i64 %.182, i64 0
  %.188 = getelementptr inbounds i8, ptr %if, i64 56
  %.189 = load i64, ptr %.188, align 8
  %.191 = icmp sgt i64 %.189, 0
  %.192 = select i1 %.191, i64 %.189, i64 0
  store i32 0, ptr %total, align 4
  %.196 = mul i64 %.185, %.192
  br label %loop.18
loop.18:
  %.199 = phi i64 [ 0, %end.if.16 ], [ %.209, %body.19 ]
  %.200 = icmp slt i64 %.199, %.196
  br i1 %.200, label %body.19, label %done.20
body.19:
  %.203 = load i32, ptr %total, align 4
  %.204 = mul nsw i64 %.199, 4
  %.205 = getelementptr inbounds i8, ptr %.178, i64 %.204
  %.206 = load i32, ptr %.205, align 4
  %.207 = add i32 %.203, %.206
  store i32 %.207, ptr %total, align 4
  %.209 = add nsw i64 %.199, 1
  br label %loop.18
done.20:
  %.212 = load i32, ptr %total, align 4
  %.213 = sext i32 %.212 to i64
  call void @fdl_write_integer(ptr %.153, i64 %.213, i32 4)
  %.215 = call i32 @fdl_io_end(ptr %.153, ptr null, i64 0)
  br label %return.1
return.1:
  %.218 = load ptr, ptr %if, align 8
  %.219 = icmp ne ptr %.218, null
  br i1 %.219, label %then.21, label %end.22
then.21:
  %.222 = load ptr, ptr %if, align 8
  store ptr null, ptr %if, align 8
  call void @free(ptr %.222)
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
